package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises unsupported files by their first bytes, so that the error can say what the file is and what to do. */
public final class UnsupportedFiles {
    private static final String OFFICE_97 = "\u00D0\u00CF\u0011\u00E0";

    private UnsupportedFiles() {}

    /**
     * Throws if a file starts like a known format that is not plain text. {@code start} has one character for each
     * byte.
     */
    static void refuse(String name, String start) {
        if (start.startsWith(OFFICE_97)) {
            throw new InputException(
                    name,
                    tr("this is an xls or doc file, or an Office file with a password"),
                    tr("Save it as xlsx or docx, with no password"));
        }
        kindOf(start).ifPresent(kind -> {
            throw new InputException(name, tr("this is {0}, and not a text file", kind.getKey()), kind.getValue());
        });
    }

    private static Optional<Map.Entry<String, String>> kindOf(String start) {
        Predicate<String> opens = pattern ->
                Pattern.compile(pattern, Pattern.DOTALL).matcher(start).lookingAt();
        String unpack = tr("Unpack it first");
        String asText = tr("Save it as plain text in UTF-8");
        return Stream.of(
                        List.of("%PDF-\\d", tr("a PDF document"), asText),
                        List.of("\\{\\\\rtf1", tr("an RTF document"), asText),
                        List.of(
                                "PK\\x03\\x04",
                                tr("a zip file or an Office document"),
                                tr("Name the file itself, and do not pipe it")),
                        List.of("7z\\xBC\\xAF", tr("a {0} archive", "7z"), unpack),
                        List.of("Rar!\\x1A", tr("a {0} archive", "rar"), unpack),
                        List.of("BZh\\d1AY", tr("a {0} archive", "bzip2"), unpack),
                        List.of("\\xFD7zXZ", tr("a {0} archive", "xz"), unpack),
                        List.of("\\x28\\xB5\\x2F\\xFD", tr("a {0} archive", "zstd"), unpack),
                        List.of(".{257}ustar[\\x00 ]", tr("a {0} archive", "tar"), unpack),
                        List.of(
                                "SQLite format 3",
                                tr("an SQLite database, such as a Trados memory"),
                                tr("Export it as TMX")),
                        List.of("PAR1\\x15", tr("a Parquet table"), tr("Export it as CSV or JSON Lines")),
                        List.of(
                                "\\xDE\\x12\\x04\\x95|\\x95\\x04\\x12\\xDE",
                                tr("a compiled gettext catalogue"),
                                tr("Turn it into PO with msgunfmt")),
                        List.of("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", tr("a picture"), tr("Give the text itself")))
                .filter(kind -> opens.test(kind.get(0)))
                .findFirst()
                .map(kind -> Map.entry(kind.get(1), kind.get(2)));
    }

    /**
     * Refuses an xls or doc file. An encrypted xlsx or docx has the same container, and is told apart by the names of
     * its streams.
     */
    public static void refuseOldOffice(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals(OFFICE_97)) {
                return;
            }
            String rest = new String(in.readNBytes((int) Archive.MOST_BYTES / 4), StandardCharsets.UTF_16LE);
            throw rest.contains("EncryptedPackage")
                    ? withPassword(file)
                    : rest.contains("WordDocument")
                            ? new InputException(
                                    file, tr("this is a doc file, in Word's old format"), tr("Save it as docx"))
                            : new InputException(
                                    file, tr("this is an xls file, in Excel's old format"), tr("Save it as xlsx"));
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    public static InputException withPassword(Object file) {
        return new InputException(file, tr("the file is protected by a password"), tr("Save a copy with no password"));
    }
}
