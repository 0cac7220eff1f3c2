package mostek.translate.engines;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import mostek.translate.LineTranslator;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.examples.ExampleTranslator;
import mostek.translate.examples.Thesaurus;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.steps.TrainingData;

/** The translation engines, with all that the rest of the program needs to know about each. */
public enum Engine {
    CHART(() -> Material::chart, Trait.HAS_CHART, Trait.NEEDS_LINKS),
    PATTERNS(PatternTrainer::new, Trait.TAKES_PATTERN_OPTIONS),
    EXAMPLES(
            () -> material -> new ExampleTranslator(
                    material.data().get(), material.thesaurus().get()),
            Trait.NEEDS_LINKS),
    PHRASES(PhraseTrainer::new, Trait.NEEDS_LINKS);

    public static final Engine DEFAULT = CHART;

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    private final Supplier<Trainer> trainers;

    @SuppressWarnings("ImmutableEnumChecker") // It cannot be changed.
    private final Set<Trait> traits;

    private enum Trait {
        HAS_CHART,
        NEEDS_LINKS,
        TAKES_PATTERN_OPTIONS
    }

    /** What an engine may learn from. The suppliers are asked only by an engine that needs them. */
    public record Material(
            FullTranslator chart, Supplier<TrainingData> data, Supplier<Thesaurus> thesaurus, PatternOptions options) {}

    /** Trains one engine for one project, and may keep what the next training will not need to repeat. */
    public interface Trainer {
        LineTranslator train(Material material);
    }

    Engine(Supplier<Trainer> trainers, Trait... traits) {
        this.trainers = trainers;
        this.traits = Set.of(traits);
    }

    public Trainer newTrainer() {
        return trainers.get();
    }

    /** Whether the debugger shows this engine's work as a chart. The other engines show a list of steps. */
    public boolean hasChart() {
        return traits.contains(Trait.HAS_CHART);
    }

    public boolean needsLinks() {
        return traits.contains(Trait.NEEDS_LINKS);
    }

    public boolean takesPatternOptions() {
        return traits.contains(Trait.TAKES_PATTERN_OPTIONS);
    }

    public String title() {
        return switch (this) {
            case CHART -> tr("Chart engine");
            case PATTERNS -> tr("Pattern engine");
            case EXAMPLES -> tr("Example engine");
            case PHRASES -> tr("Phrase engine");
        };
    }

    public String whatItLearns() {
        return switch (this) {
            case CHART -> tr("Rules from the links, assembled in a chart.");
            case PATTERNS -> tr("Sentences with gaps (S) and their aligned fragments (XP), found with no links.");
            case EXAMPLES -> tr("Pieces of both trees that translate each other, alone and in twos.");
            case PHRASES -> tr("Orders of phrases (S), and the translations of single words (XP).");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The engine's index in every list of engines, from 0. */
    public int position() {
        return List.of(values()).indexOf(this);
    }
}
