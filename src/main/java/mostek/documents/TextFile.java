package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.TextLines;

/**
 * A decoded text file. Unlike {@link TextLines}, it drops and normalises no characters, so that the file can be written
 * back as it was.
 *
 * @param text the content, with a line feed for each line end
 * @param lineEnd the line end that most lines of the file have
 */
record TextFile(String text, String lineEnd, Charset charset, boolean hasByteOrderMark) {
    private static final Pattern HTML_CHARSET =
            Pattern.compile("(?i)<meta[^>]{0,300}charset=[\"']?(iso-8859-\\d+|windows-125\\d)");

    static TextFile read(Path file, Optional<Charset> encoding, Consumer<String> warnings) {
        try (InputStream in = Archive.unpacked(file)) {
            return of(file.toString(), in.readAllBytes(), encoding, warnings);
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    static TextFile of(String name, byte[] bytes, Optional<Charset> encoding, Consumer<String> warnings) {
        String asUtf8 = new String(bytes, UTF_8);
        // Nearly all markup is valid UTF-8, and can skip the slower detection.
        boolean isValidUtf8 =
                encoding.isEmpty() && asUtf8.startsWith("<") && !asUtf8.contains("\uFFFD") && !asUtf8.contains("\0");
        Charset charset = isValidUtf8 ? UTF_8 : charsetOf(name, bytes, encoding.or(() -> declaredIn(asUtf8)), warnings);
        String text = charset.equals(UTF_8) ? asUtf8 : new String(bytes, charset);
        boolean hasBom = text.startsWith("\uFEFF");
        String lines = text.replace("\r\n", "\n");
        long feeds = lines.chars().filter(sign -> sign == '\n').count();
        String lineEnd = feeds == 0 && text.contains("\r")
                ? "\r"
                : 2L * (text.length() - lines.length()) > feeds ? "\r\n" : "\n";
        return new TextFile(lines.substring(hasBom ? 1 : 0).replace(lineEnd, "\n"), lineEnd, charset, hasBom);
    }

    private static Optional<Charset> declaredIn(String text) {
        return HTML_CHARSET
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> found.group(1).replaceFirst("(?i)iso-8859-1$", "windows-1252"))
                .filter(name -> Charset.isSupported(name) && text.contains("\uFFFD"))
                .map(Charset::forName);
    }

    /**
     * Lets {@link TextLines} detect the encoding and refuse binary files. Its lines are discarded, because it
     * normalises them.
     */
    private static Charset charsetOf(String name, byte[] bytes, Optional<Charset> encoding, Consumer<String> warnings) {
        try (TextLines lines = new TextLines(name, new ByteArrayInputStream(bytes), warnings)
                .withEncoding(encoding)
                .allowingLinesOf(bytes.length + 1)) {
            lines.remaining().forEach(line -> {});
            return Charset.forName(lines.encoding());
        }
    }

    /** Encodes another text with this file's line ends and byte-order mark. */
    byte[] encoded(String other, Charset in) {
        return ((hasByteOrderMark ? "\uFEFF" : "") + other.replace("\n", lineEnd)).getBytes(in);
    }
}
