package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import mostek.translate.EngineKind;
import mostek.translate.patterns.PatternOptions;

/** Chooses the engine for all screens, and for the pattern engine its variant and threshold. */
public final class EngineChooser extends MenuButton {
    private static final int HIGHEST_THRESHOLD = 5;
    private final Session session;

    public EngineChooser(Session session) {
        this.session = session;
        Widgets.named(this, "engine");
        setAccessibleHelp(tr("Engine"));
        Widgets.unsqueezed(this);
        session.onEngine(this::update);
        update();
    }

    private void update() {
        PatternOptions options = session.patternOptions().get();
        setText(session.engine().get().title());
        getItems().clear();
        Stream.of(EngineKind.values())
                .forEach(kind -> getItems()
                        .add(Widgets.choice(
                                kind.title(),
                                kind == session.engine().get(),
                                () -> session.engine().set(kind))));
        if (session.engine().get() == EngineKind.PATTERNS) {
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
                .add(Widgets.choice(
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
                        .set(List.of(EngineKind.values())
                                .get((session.engine().get().position() + 1) % EngineKind.values().length)));
    }

    public static String whatItLearns(EngineKind kind) {
        return switch (kind) {
            case CHART -> tr("Rules from the links, assembled in a chart.");
            case PATTERNS -> tr("Sentences with gaps (S) and their aligned fragments (XP), found with no links.");
            case EXAMPLES -> tr("Pieces of both trees that translate each other, alone and in twos.");
            case PHRASES -> tr("Orders of phrases (S), and the translations of single words (XP).");
        };
    }
}
