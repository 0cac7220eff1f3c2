package mostek.translate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.Fixtures;
import mostek.align.Suggester;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.formats.TextLines;
import mostek.formats.dictionaries.DictionaryFile;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.Progress;

/** Projects made from the shared corpora as {@code import} and {@code align} would make them. */
public final class SharedCorpora {
    private static final Map<String, List<Pair>> PARSED = new HashMap<>();

    private SharedCorpora() {}

    public static Project project(Path parent, String corpus, int pairs, boolean dictionary) {
        List<Pair> all =
                PARSED.computeIfAbsent(corpus + pairs, key -> Fixtures.parsedTable(corpus + "/train.tsv", pairs));
        Project project = Project.open(Fixtures.project(
                parent.resolve(corpus + pairs + dictionary),
                all.stream().map(pair -> new AlignedPair(pair, Alignment.EMPTY)).toArray(AlignedPair[]::new)));
        project.supplements().useBuiltInDictionary(true);
        if (dictionary) {
            project.supplements()
                    .addDictionary(
                            DictionaryFile.read(
                                    Fixtures.shared("dictionaries/freedict-deu-pol.index"),
                                    Languages.GERMAN_POLISH,
                                    warning -> {}),
                            "file");
        }
        project.edit(Fixtures.learning(project)
                .suggestions()
                .storing(Fixtures.learning(project)
                        .suggestions()
                        .forOpenPairs(Suggester.Method.COMBINED, Progress.SILENT)));
        return project;
    }

    public static List<PairTable.RawPair> rows(String file) {
        try (TextLines lines = TextLines.open(Fixtures.shared(file), warning -> {})) {
            return PairTable.read(lines, Languages.GERMAN_POLISH, warning -> {});
        }
    }
}
