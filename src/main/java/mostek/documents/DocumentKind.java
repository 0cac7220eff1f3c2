package mostek.documents;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import mostek.formats.Archive;
import mostek.formats.ForeignFiles;
import mostek.formats.InputException;

/** The kinds of document. An office file and a PDF are told by their content, and the others by their name or first line. */
public enum DocumentKind {
    DOCX,
    ODT,
    PDF,
    HTML,
    MARKDOWN,
    TEXT,
    PO,
    PROPERTIES,
    XLIFF,
    XLIFF_2;

    private static final int MEGABYTE = 1 << 20;
    private static final int LARGEST_TEXT = 10;
    private static final int LARGEST_FILE = 100;
    private static final Pattern USUAL_NAME = Pattern.compile("(?i)[^.~].*\\.(docx|odt|pdf|x?html?|md|markdown|txt)");

    /** Whether a file in a folder of documents is one of them, and no picture or lock file. */
    public static boolean isNamedLikeOne(Path file) {
        return USUAL_NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    boolean isBilingual() {
        return this == PO || this == XLIFF || this == XLIFF_2;
    }

    boolean isZipped() {
        return this == DOCX || this == ODT;
    }

    /** Refuses a file that is too large, locked or of no such kind. */
    static DocumentKind of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file, tr("this is a folder"), tr("Name a file inside it"));
            }
            requireAtMost(file, LARGEST_FILE);
            ForeignFiles.refuseOldOffice(file);
            if (Archive.isZip(file)) {
                return ofArchive(file);
            }
            String start;
            try (InputStream in = Files.newInputStream(file)) {
                start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).replace("\0", "");
            }
            if (start.matches("(?s)(|.*[^\\p{Print}])%PDF-\\d.*")) {
                return PDF;
            }
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (name.matches(".*\\.(docx|odt|pdf)")) {
                throw Archive.damaged(file);
            }
            requireAtMost(file, LARGEST_TEXT);
            if (name.matches(".*\\.(xlf|xliff|sdlxliff|mqxliff)") || start.contains("<xliff")) {
                return start.contains("xliff:document:2") || start.contains("srcLang=") ? XLIFF_2 : XLIFF;
            }
            return name.matches(".*\\.pot?") || start.matches("(?s)(.*\\n)?msgid \".*")
                    ? PO
                    : name.endsWith(".properties")
                            ? PROPERTIES
                            : name.matches(".*\\.(md|markdown)")
                                    ? MARKDOWN
                                    : name.matches(".*\\.x?html?")
                                                    || start.matches(
                                                            "(?is)\\W*(<\\?xml[^>]*>\\s*)?<(!doctype html|html).*")
                                            ? HTML
                                            : TEXT;
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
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
