package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.formats.ConlluWriter;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.language.known.KnownLanguages;

/** The treebanks that a project keeps for its parsers, as CoNLL-U files under {@code treebanks/LANGUAGE}. */
public final class Treebanks {
    private Treebanks() {}

    /** Reads the dependency trees of a file, and fails if it has none. */
    public static List<Sentence> read(TextLines lines) {
        List<Sentence> trees = SentenceReader.of(lines, line -> Sentence.of(List.of())).stream()
                .map(entry -> entry.withinLimit(lines.name()))
                .filter(sentence -> !sentence.dependencies().isEmpty())
                .toList();
        if (trees.isEmpty()) {
            throw new InputException(
                    lines.name(),
                    1,
                    tr("there are no dependency trees here"),
                    tr("Give a CoNLL-U file whose seventh column has heads"));
        }
        return trees;
    }

    /** Reads a treebank, and fails if the language has no parser to learn from it. */
    public static List<Sentence> readFor(String language, Path file, Consumer<String> warnings) {
        if (!KnownLanguages.of(language).hasParser()) {
            throw new InputException(
                    file,
                    tr("there is no parser for {0} to learn from it", language),
                    tr("Import pairs with their trees instead"));
        }
        try (TextLines lines = TextLines.open(file, warnings)) {
            return read(lines);
        }
    }

    /** The path and content to store for a treebank. The name is a hash, so a treebank imported twice is kept once. */
    public static Map<String, byte[]> file(String language, List<Sentence> trees) {
        byte[] content = text(trees);
        return Map.of("treebanks/" + language + "/" + ImportedFiles.nameFor(content) + ".conllu", content);
    }

    public static byte[] text(List<Sentence> trees) {
        return IntStream.range(0, trees.size())
                .mapToObj(i -> ConlluWriter.format(i + 1, trees.get(i)))
                .collect(joining())
                .getBytes(UTF_8);
    }
}
