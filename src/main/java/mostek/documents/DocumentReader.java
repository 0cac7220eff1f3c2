package mostek.documents;

import static mostek.corpus.Texts.tr;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.layout.LineUnwrapper;
import mostek.documents.layout.PdfLayout;
import mostek.formats.InputException;
import mostek.formats.TextLines;

/** Reads the running text of a document: no code, page numbers or running heads, and with wrapped lines joined. */
public final class DocumentReader {
    static final int MOST_CHARACTERS = 5_000_000;

    private static final Pattern SPACES = Pattern.compile("[ \\p{Cc}\\p{Zl}\\p{Zp}]+");

    private DocumentReader() {}

    /**
     * The paragraphs of a document. {@code onProgress} is told the fraction of a PDF that has been read, and may throw
     * to cancel.
     */
    public static List<String> paragraphs(
            Path file,
            Languages languages,
            Optional<Charset> encoding,
            Consumer<String> warnings,
            DoubleConsumer onProgress) {
        DocumentKind kind = DocumentKind.of(file);
        List<String> paragraphs = switch (kind) {
            case PDF -> PdfLayout.paragraphs(file, letters -> requireShort(file, letters), onProgress);
            case TEXT ->
                LineUnwrapper.paragraphs(TextFile.read(file, encoding, warnings).text());
            default -> paragraphsOf(new DocumentParts(file, kind, languages, encoding, warnings));
        };
        requireShort(file, paragraphs.stream().mapToLong(String::length).sum());
        return paragraphs.stream()
                .map(text -> String.join(" ", SPACES.split(TextLines.clean(text).strip())))
                .filter(text -> !text.isBlank())
                .toList();
    }

    /**
     * Footnotes and text frames are put after the body, since each format stores them in a different place. Tooltips,
     * page headers and the like are left out.
     */
    private static List<String> paragraphsOf(DocumentParts document) {
        return document.blocks().stream()
                .filter(block -> block.place() != Block.Place.ASIDE)
                .sorted(Comparator.comparing(Block::place))
                .flatMap(block -> block.paragraphs().stream())
                .toList();
    }

    static void requireShort(Path file, long characters) {
        if (characters > MOST_CHARACTERS) {
            throw new InputException(
                    file, tr("the document has over {0} characters", MOST_CHARACTERS), tr("Split it into chapters"));
        }
    }
}
