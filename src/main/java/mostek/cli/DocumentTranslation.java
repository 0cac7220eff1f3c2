package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.project.drafts.Counted;
import mostek.project.drafts.SourceDocument;
import mostek.support.Background;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code translate} for a whole document, and their work. */
final class DocumentTranslation {
    @Option(
            names = "--document",
            required = true,
            paramLabel = "F",
            description = "A document in place of lines: docx, odt, HTML, Markdown, text, PO, properties or XLIFF.")
    private @Nullable Path document;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "F",
            description = "Where its translation goes, in the same format.")
    private @Nullable Path output;

    /** Gives the translation of each sentence that the file did not have one for. */
    List<Translation> run(Languages languages, Supplier<LineTranslator> loader, Streams streams) {
        SourceDocument.requireOtherFile(requireNonNull(document), requireNonNull(output));
        CompletableFuture<LineTranslator> loading = Background.start(loader);
        SourceDocument source = new SourceDocument(document, languages, streams::warn);
        List<String> lines = source.rows().stream()
                .filter(row -> row.given().isEmpty())
                .map(row -> Counted.of(row).line())
                .distinct()
                .toList();
        LineTranslator translator = Background.join(loading);
        List<Translation> translations = new ProgressLines(streams.err())
                .map(
                        "Translating " + Wording.count(lines.size(), "sentence"),
                        lines,
                        line -> translator.translate(line, 1).get(0));
        Map<String, String> byLine = IntStream.range(0, lines.size())
                .boxed()
                .collect(Collectors.toMap(lines::get, at -> translations.get(at).text()));
        source.writeTo(
                output,
                source.rows().stream()
                        .map(row -> row.given()
                                .orElseGet(() -> Counted.of(row)
                                        .restored(requireNonNull(
                                                byLine.get(Counted.of(row).line())))))
                        .toList());
        long kept =
                source.rows().stream().filter(row -> row.given().isPresent()).count();
        streams.err()
                .println("Wrote " + output + ", with "
                        + Wording.count(source.rows().size() - (int) kept, "sentence") + " translated"
                        + (kept == 0 ? "." : " and " + kept + " kept."));
        return translations;
    }
}
