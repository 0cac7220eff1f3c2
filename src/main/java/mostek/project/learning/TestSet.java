package mostek.project.learning;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.TokenizedText;
import mostek.formats.tables.Grid;
import mostek.formats.tables.PairTable;
import mostek.language.Language;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.translate.Translator;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.line.InputLine;
import mostek.translate.model.TranslationMemory;
import mostek.translate.tuning.Evaluation;
import mostek.translate.tuning.Tuner;

/**
 * Sentences with reference translations, on which a project is scored.
 *
 * @param inProject the project's pairs that have one of these source sentences, and so must not be learned from
 */
public record TestSet(List<PairTable.RawPair> pairs, Set<Integer> inProject) {
    private static final int EVERY = 10;
    private static final int MOST_HELD_OUT = 300;

    public static TestSet read(Project project, Grid grid, Consumer<String> warnings) {
        List<PairTable.RawPair> rows = PairTable.read(grid, project.info().languages(), ReadOptions.DETECT, warnings);
        if (rows.isEmpty()) {
            throw new InputException(
                    grid.name(), 1, tr("there is no pair to test on"), tr("Give sentences with their translations"));
        }
        return of(project, rows);
    }

    public static TestSet of(Project project, List<PairTable.RawPair> rows) {
        Set<String> sources = rows.stream().map(row -> letters(row.source())).collect(toSet());
        return new TestSet(
                rows,
                project.pairs().stream()
                        .filter(pair -> TranslationMemory.keysOf(pair.pair().source())
                                .map(TestSet::letters)
                                .anyMatch(sources::contains))
                        .map(AnnotatedPair::id)
                        .collect(toSet()));
    }

    /** Removes the spaces, in which alone raw and tokenised text differ. */
    private static String letters(String text) {
        return String.join("", TokenizedText.split(text));
    }

    /** Every tenth pair of the project, or fewer of a large one. */
    public static TestSet heldOutOf(Project project) {
        int every = Math.max(EVERY, project.pairs().size() / MOST_HELD_OUT);
        return of(
                project,
                project.pairs().stream()
                        .filter(pair -> pair.id() % every == 0 && !pair.isBad())
                        .map(pair -> new PairTable.RawPair(
                                pair.pair().source().text(),
                                pair.pair().target().text(),
                                pair.id()))
                        .toList());
    }

    public Evaluation evaluate(Translator translator, Progress progress) {
        return new Evaluation(
                progress.map(tr("Translating"), pairs, pair -> Evaluation.ScoredSentence.of(pair, translator)));
    }

    /** The numbers of the pairs that an engine can learn from without seeing the test sentences. */
    public List<Integer> training(Project project, Engine kind) {
        return project.pairs().stream()
                .filter(pair -> !inProject.contains(pair.id())
                        && (!kind.needsLinks()
                                ? !pair.isBad()
                                : !pair.usedLinks().isEmpty()))
                .map(AnnotatedPair::id)
                .toList();
    }

    /** The pairs to leave out so that only the first {@code pairCount} training pairs remain, for a learning curve. */
    public Set<Integer> allBut(Project project, Engine kind, int pairCount) {
        Set<Integer> leftOut = project.pairs().stream().map(AnnotatedPair::id).collect(toSet());
        training(project, kind).stream().limit(pairCount).forEach(leftOut::remove);
        return leftOut;
    }

    /** The sentences as the tuner takes them. Each is parsed once. */
    public Tuner.DevSet devSet(FullTranslator translator) {
        Language source = translator.setup().model().languages().source();
        List<InputLine> parsed = pairs.parallelStream()
                .map(pair -> translator.read(pair.source()))
                .map(line -> new InputLine(
                        line.typed(), source.withTree(line.words()), line.marks(), line.indent(), line.allCaps()))
                .toList();
        return new Tuner.DevSet(
                pairs.stream().map(PairTable.RawPair::target).toList(),
                (weights, i) -> translator.with(weights, Set.of()).candidates(parsed.get(i)));
    }
}
