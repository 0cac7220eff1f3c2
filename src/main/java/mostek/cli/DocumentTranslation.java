package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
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

    /** Writes the translated document, and returns the translation of each sentence that the file did not have one for. */
    List<Translation> run(Languages languages, Supplier<LineTranslator> loader, Streams streams) {
        SourceDocument.requireOtherFile(requireNonNull(document), requireNonNull(output));
        CompletableFuture<LineTranslator> loading = Background.start(loader);
        SourceDocument source = new SourceDocument(document, languages, streams::warn);
        List<Translation> translations =
                source.translateTo(output, Background.join(loading), new ProgressLines(streams.err()));
        long kept =
                source.rows().stream().filter(row -> row.given().isPresent()).count();
        streams.err()
                .println("Wrote " + output + ", with "
                        + Wording.count(source.rows().size() - (int) kept, "sentence") + " translated"
                        + (kept == 0 ? "." : " and " + kept + " kept."));
        source.warnings().changed().forEach(streams.err()::println);
        source.warnings().untranslated().forEach(streams::warn);
        return translations;
    }
}
