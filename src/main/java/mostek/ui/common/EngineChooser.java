package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;

/** Chooses the engine for all screens, and for the pattern engine its variant and threshold. */
public final class EngineChooser extends MenuButton {
    private static final int HIGHEST_THRESHOLD = 5;
    private final Session session;

    public EngineChooser(Session session) {
        this.session = session;
        Widgets.withId(this, "engine");
        setAccessibleHelp(tr("Engine"));
        Widgets.unsqueezed(this);
        session.onEngine(this::update);
        update();
    }

    private void update() {
        PatternOptions options = session.patternOptions().get();
        setText(session.engine().get().title());
        getItems().clear();
        Stream.of(Engine.values())
                .forEach(engine -> getItems()
                        .add(Widgets.radioCommand(
                                engine.title(),
                                engine == session.engine().get(),
                                () -> session.engine().set(engine))));
        if (session.engine().get().takesPatternOptions()) {
            getItems().add(new SeparatorMenuItem());
            Stream.of(PatternOptions.Variant.values())
                    .forEach(variant -> offer(
                            name(variant), new PatternOptions(variant, options.threshold(), options.stopWords())));
            getItems().add(new SeparatorMenuItem());
            IntStream.rangeClosed(2, HIGHEST_THRESHOLD)
                    .forEach(pairs -> offer(
                            tr("Words shared by at least {0} pairs", pairs),
                            new PatternOptions(options.variant(), pairs, options.stopWords())));
        }
    }

    private void offer(String name, PatternOptions options) {
        getItems()
                .add(Widgets.radioCommand(
                        name,
                        options.equals(session.patternOptions().get()),
                        () -> session.patternOptions().set(options)));
    }

    private static String name(PatternOptions.Variant variant) {
        return switch (variant) {
            case SURFACE -> tr("Patterns of words as written");
            case LEMMAS -> tr("Patterns of lemmas");
            case TAGGED -> tr("Patterns of lemmas with parts of speech");
        };
    }

    public static MenuItem next(Session session) {
        return Widgets.command(
                tr("Next engine"),
                "F4",
                () -> session.engine()
                        .set(List.of(Engine.values())
                                .get((session.engine().get().position() + 1) % Engine.values().length)));
    }
}
