package mostek.documents;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.UnsupportedFiles;

/** The kinds of document. An office file and a PDF are told by their content, and the others by their name or first line. */
public enum DocumentKind {
    DOCX,
    ODT,
    /** An odt as one XML file. */
    FLAT_ODT,
    PDF,
    HTML,
    MARKDOWN,
    TEXT,
    PO,
    PROPERTIES,
    XLIFF;

    private static final int MEGABYTE = 1 << 20;
    /** How many bytes are read to detect the kind. A long licence comment may precede the line that shows it. */
    private static final int SNIFFED_BYTES = 1 << 16;

    private static final int MOST_TEXT_MEGABYTES = 10;
    private static final int MOST_FILE_MEGABYTES = 100;
    private static final Pattern DOCUMENT_NAME =
            Pattern.compile("(?i)[^.~].*\\.(docx|f?odt|pdf|x?html?|md|markdown|txt)");

    /** Whether a file in a folder is named like a document, and not like a picture or an editor's lock file. */
    public static boolean hasDocumentName(Path file) {
        return DOCUMENT_NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Whether the file is a PDF, whose paragraphs are guessed from its layout and so may end in mid-sentence. */
    public static boolean isPdf(Path file) {
        return !Archive.isZip(file) && of(file) == PDF;
    }

    boolean isZipped() {
        return this == DOCX || this == ODT;
    }

    /** Detects a file's kind. Refuses a file that is too large, has a password, or is of no supported kind. */
    static DocumentKind of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file, tr("this is a folder"), tr("Name a file inside it"));
            }
            requireAtMost(file, MOST_FILE_MEGABYTES);
            UnsupportedFiles.refuseOldOffice(file);
            if (Archive.isZip(file)) {
                return ofArchive(file);
            }
            if (startOf(Files.newInputStream(file)).matches("(?s)(|.{0,1024}[^\\p{Print}])%PDF-\\d.*")) {
                return PDF;
            }
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (name.matches(".*\\.(docx|odt|pdf)")) {
                throw Archive.damaged(file);
            }
            requireAtMost(file, MOST_TEXT_MEGABYTES);
            String start = startOf(Archive.unpacked(file));
            return ofName(name.replaceFirst("\\.gz$", "")).orElseGet(() -> ofStart(file, start));
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** The first bytes as characters, without the zero bytes of UTF-16. It closes the stream. */
    private static String startOf(InputStream in) throws IOException {
        try (in) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
    }

    private static Optional<DocumentKind> ofName(String name) {
        return Optional.ofNullable(
                switch (name.substring(name.lastIndexOf('.') + 1)) {
                    case "xlf", "xliff", "sdlxliff", "mqxliff" -> XLIFF;
                    case "po", "pot" -> PO;
                    case "properties" -> PROPERTIES;
                    case "md", "markdown", "mdx" -> MARKDOWN;
                    case "htm", "html", "xhtm", "xhtml" -> HTML;
                    default -> null;
                });
    }

    private static DocumentKind ofStart(Path file, String start) {
        String first =
                start.replaceFirst("(?s)\\A[^\\p{Graph}]*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|#[^\\n]*+\\s*+)*+", "");
        DocumentKind kind = matches(first, "(?s)<(!DOCTYPE )?(\\w+:)?xliff.*")
                ? XLIFF
                : matches(first, "(?s)<office:document\\s[^>]*opendocument\\.text.*")
                        ? FLAT_ODT
                        : matches(first, "(?s)msg(id|ctxt) \".*")
                                ? PO
                                : matches(first, "(?is)<(!doctype html|html).*") ? HTML : TEXT;
        boolean isXml = matches(start, "(?s)[^\\p{Graph}]*+<\\?xml.*");
        if (kind == TEXT && (isXml || matches(first, "(?s)(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:.*"))) {
            // As plain text, its keys and its syntax would be translated too.
            throw new InputException(
                    file,
                    tr("this is a file of the kind {0}, which is not read as a document", isXml ? "XML" : "JSON"),
                    tr("Save it as docx, odt or HTML, or export its texts as XLIFF"));
        }
        return kind;
    }

    private static void requireAtMost(Path file, int megabytes) throws IOException {
        if (Files.size(file) > (long) megabytes * MEGABYTE) {
            throw new InputException(file, tr("the document has over {0} MB", megabytes), tr("Split it into chapters"));
        }
    }

    private static DocumentKind ofArchive(Path file) {
        try (Archive archive = Archive.open(file)) {
            archive.requireNoPassword();
            String kind = archive.kind();
            if (!kind.matches("docx|odt")) {
                throw new InputException(
                        file,
                        tr(
                                "this is a file of the kind {0}, which is not read as a document",
                                kind.isEmpty() ? "zip" : kind),
                        tr("Give docx, odt, PDF, HTML, Markdown or text"));
            }
            archive.requirePlainXml();
            return kind.equals("docx") ? DOCX : ODT;
        }
    }
}
