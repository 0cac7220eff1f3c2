package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.util.Duration;
import mostek.corpus.Wording;
import mostek.formats.TokenizedText;
import mostek.metrics.TranslationScores;
import mostek.project.contents.Notes;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Translates the pinned sentences again after each edit, and says which got better or worse. */
final class PinWatch extends MenuButton {
    private final Session session;
    private final LatestWork work;
    private final PauseTransition pause = new PauseTransition(Duration.millis(250));
    private Map<Notes.Pin, Result> last = Map.of();

    private record Result(String text, double chrF) {}

    PinWatch(Session session) {
        this.session = session;
        work = new LatestWork(session.dialogs()::showFailure);
        setId("pins");
        setGraphic(new FontIcon(Feather.MAP_PIN));
        setPopupSide(Side.TOP);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll(Styles.FLAT, "pins");
        pause.setOnFinished(event -> check());
        session.onEdit(edit -> pause.playFromStart());
        session.onResource(pause::playFromStart);
        check();
    }

    private void check() {
        List<Notes.Pin> pins = session.project().notes().pins();
        Widgets.showIf(this, !pins.isEmpty());
        if (last.isEmpty()) {
            setText(tr("{0} pinned", pins.size()));
        }
        work.submit(
                cancelled -> {
                    Map<Notes.Pin, Result> results = new LinkedHashMap<>();
                    pins.stream().takeWhile(pin -> !cancelled.getAsBoolean()).forEach(pin -> {
                        String text = session.learning()
                                .translators()
                                .full()
                                .translate(pin.source(), 1)
                                .get(0)
                                .text();
                        results.put(
                                pin,
                                new Result(
                                        text,
                                        TranslationScores.against(pin.target())
                                                .apply(text)
                                                .chrF()));
                    });
                    return results;
                },
                this::show);
    }

    /** The news of the last change stays until another edit changes something. */
    private void show(Map<Notes.Pin, Result> now) {
        if (now.equals(last)) {
            return;
        }
        ToIntFunction<Notes.Pin> change = pin -> Double.compare(
                requireNonNull(now.get(pin)).chrF(),
                last.getOrDefault(pin, requireNonNull(now.get(pin))).chrF());
        long better =
                now.keySet().stream().filter(pin -> change.applyAsInt(pin) > 0).count();
        long worse =
                now.keySet().stream().filter(pin -> change.applyAsInt(pin) < 0).count();
        setText(tr("{0} pinned", now.size()) + ": "
                + tr(
                        "{0} right",
                        now.values().stream()
                                .filter(result -> result.chrF() > 99.99)
                                .count()) + (better > 0 ? " · " + tr("{0} better", better) : "")
                + (worse > 0 ? " · " + tr("{0} worse", worse) : ""));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), worse > 0);
        getItems()
                .setAll(now.entrySet().stream()
                        .sorted(Comparator.comparingInt(entry -> change.applyAsInt(entry.getKey()) == 0 ? 1 : 0))
                        .map(entry -> item(entry.getKey(), entry.getValue(), change.applyAsInt(entry.getKey())))
                        .toList());
        last = now;
    }

    private MenuItem item(Notes.Pin pin, Result result, int change) {
        String state = change > 0
                ? tr("Better")
                : change < 0 ? tr("Worse") : result.chrF() > 99.99 ? tr("Right") : tr("Unchanged");
        MenuItem item = Widgets.command(
                state + ": " + String.join(" ", Wording.shortened(TokenizedText.split(result.text()))),
                "",
                () -> session.goTo(new Location.InTranslate(
                        Optional.of(new Location.Trial(pin.source(), pin.target(), Set.of())))));
        item.setGraphic(new FontIcon(change > 0 ? Feather.ARROW_UP : change < 0 ? Feather.ARROW_DOWN : Feather.MINUS));
        return item;
    }

    void stop() {
        pause.stop();
        work.cancel();
    }
}
