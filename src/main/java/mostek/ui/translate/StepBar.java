package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that move through the steps: first, back, play, forward, last, and a slider to scrub. */
final class StepBar extends HBox {
    private static final Duration PLAY_PACE = Duration.millis(900);

    private final IntegerProperty step = new SimpleIntegerProperty();
    private final IntegerProperty last = new SimpleIntegerProperty();
    private final List<MenuItem> jumps = new ArrayList<>();
    private final Timeline player = new Timeline(new KeyFrame(PLAY_PACE, event -> advance()));
    private final MenuItem first = Widgets.command(tr("First step"), "Shift+F7", () -> goTo(0));
    private final MenuItem back = Widgets.command(tr("Step back"), "F7", () -> goTo(step.get() - 1));
    private final MenuItem play = Widgets.command(tr("Play or pause"), "F5", this::playOrPause);
    private final MenuItem forward = Widgets.command(tr("Step forward"), "F8", () -> goTo(step.get() + 1));
    private final MenuItem end = Widgets.command(tr("Last step"), "Shift+F8", () -> goTo(last.get()));

    StepBar() {
        player.setCycleCount(Animation.INDEFINITE);
        List.of(first, back).forEach(command -> command.disableProperty().bind(step.isEqualTo(0)));
        List.of(forward, end).forEach(command -> command.disableProperty().bind(step.isEqualTo(last)));
        play.disableProperty().bind(last.isEqualTo(0));
        Button playButton = Widgets.withId(Widgets.iconButton(Feather.PLAY, play), "step-play");
        player.statusProperty()
                .addListener((changed, old, now) -> playButton.setGraphic(
                        new FontIcon(now == Animation.Status.RUNNING ? Feather.PAUSE : Feather.PLAY)));

        Label position = Widgets.withId(Widgets.unsqueezed(Widgets.label("", "step-position")), "step-position");
        position.textProperty()
                .bind(Bindings.createStringBinding(() -> tr("step {0} of {1}", step.get(), last.get()), step, last));

        getStyleClass().add("step-bar");
        getChildren()
                .addAll(
                        Widgets.withId(Widgets.iconButton(Feather.SKIP_BACK, first), "step-first"),
                        Widgets.withId(Widgets.iconButton(Feather.CHEVRON_LEFT, back), "step-back"),
                        playButton,
                        Widgets.withId(Widgets.iconButton(Feather.CHEVRON_RIGHT, forward), "step-forward"),
                        Widgets.withId(Widgets.iconButton(Feather.SKIP_FORWARD, end), "step-last"),
                        Widgets.growing(slider()),
                        position);
    }

    private Slider slider() {
        Slider slider = Widgets.withId(new Slider(), "step-slider");
        slider.setAccessibleText(tr("Step"));
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(last);
        slider.valueProperty().addListener((changed, old, now) -> {
            if (Math.round(now.doubleValue()) != step.get()) {
                goTo((int) Math.round(now.doubleValue()));
            }
        });
        step.addListener((changed, old, now) -> {
            if (!slider.isValueChanging()) {
                slider.setValue(now.intValue());
            }
        });
        return slider;
    }

    ReadOnlyIntegerProperty step() {
        return step;
    }

    /** Adds a pair of buttons that jump back and forward, outside the stepping buttons added so far. */
    void addJumps(String id, Feather backIcon, MenuItem jumpBack, Feather onIcon, MenuItem jumpOn) {
        getChildren().add(4 + jumps.size(), Widgets.withId(Widgets.iconButton(onIcon, jumpOn), "next-" + id));
        getChildren().add(1, Widgets.withId(Widgets.iconButton(backIcon, jumpBack), "previous-" + id));
        jumps.addAll(List.of(jumpBack, jumpOn));
    }

    void reset(int lastStep, int at) {
        pause();
        step.set(0);
        last.set(lastStep);
        step.set(at);
    }

    void goTo(int wanted) {
        pause();
        step.set(Math.max(0, Math.min(last.get(), wanted)));
    }

    void pause() {
        player.stop();
    }

    private void playOrPause() {
        if (player.getStatus() == Animation.Status.RUNNING) {
            pause();
            return;
        }
        if (step.get() == last.get()) {
            step.set(0);
        }
        player.playFromStart();
    }

    private void advance() {
        step.set(Math.min(last.get(), step.get() + 1));
        if (step.get() == last.get()) {
            pause();
        }
    }

    List<MenuItem> commands() {
        return Stream.concat(Stream.of(first, back, play, forward, end), jumps.stream())
                .toList();
    }
}
