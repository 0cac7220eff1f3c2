package mostek.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.exchange.Importer;
import mostek.project.glossary.Glossary;
import mostek.project.learning.Learning;
import mostek.translate.SharedCorpora;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times an edit up to the new translation of a sentence, without a window, in a project and in one of ten times its size. */
class EditBenchmark {
    private static final int EDITS = 100;

    @ParameterizedTest
    @ValueSource(ints = {1_500, 15_000})
    void linksAndTerms(int size, @TempDir Path folder) {
        List<PairTable.RawPair> dev = SharedCorpora.rows("manual/dev.tsv");
        try (Project project = Importer.openOrCreate(folder, Languages.GERMAN_POLISH)) {
            Learning learning = new Learning(project);
            List<Pair> pairs = Fixtures.parsedTable("manual/large.tsv", size);
            new Importer(
                            pairs.stream()
                                    .map(pair -> new AlignedPair(pair, Alignment.EMPTY))
                                    .toList(),
                            Importer.Options.DEFAULT)
                    .into(project, learning.suggestions().forNewPairs(pairs, Progress.SILENT));
            dev.forEach(row -> learning.translators().full().translate(row.source(), 1));
            List<AnnotatedPair> linked = project.pairs().stream()
                    .filter(pair -> pair.usedLinks().links().size() > 1)
                    .limit(EDITS)
                    .toList();
            Timings links = new Timings();
            Timings terms = new Timings();
            for (int at = 0; at < EDITS; at++) {
                AnnotatedPair pair = linked.get(at);
                String sentence = dev.get(at).source();
                Link dropped = pair.usedLinks().links().get(0);
                Function<Edit, Object> translated = edit -> {
                    project.editUnsaved(edit);
                    return learning.translators().full().translate(sentence, 1);
                };
                links.time(() -> translated.apply(new Edit(
                        "link",
                        List.of(pair),
                        List.of(pair.withLinks(
                                "main", pair.usedLinks().toggled(dropped.source(), dropped.target()))))));
                Glossary.Term term = new Glossary.Term(pair.pair().source().form(dropped.source()), "termin");
                terms.time(
                        () -> translated.apply(Glossary.adding(project.items(), List.of(term), learning.languages())));
                project.undo();
            }
            links.print("a changed link to a translation among " + size + " pairs");
            terms.print("a new term to a translation among " + size + " pairs");
        }
    }
}
