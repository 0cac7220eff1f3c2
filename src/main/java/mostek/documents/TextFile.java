package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mostek.formats.InputException;
import mostek.formats.TextLines;

/**
 * A file that is text, with line feeds for its line ends.
 *
 * @param lineEnd as the file has it
 */
record TextFile(String text, String lineEnd) {
    private static final Pattern HTML_CHARSET =
            Pattern.compile("(?i)<meta[^>]*charset=[\"']?(iso-8859-\\d+|windows-125\\d)");

    static TextFile read(Path file, Optional<Charset> encoding, Consumer<String> warnings) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String raw = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
            Optional<Charset> declared = HTML_CHARSET
                    .matcher(raw)
                    .results()
                    .findFirst()
                    .map(found -> found.group(1).replaceFirst("(?i)iso-8859-1$", "windows-1252"))
                    .filter(name -> Charset.isSupported(name) && new String(bytes, UTF_8).contains("\uFFFD"))
                    .map(Charset::forName);
            StringJoiner text = new StringJoiner("\n", "", raw.endsWith("\n") ? "\n" : "");
            try (TextLines lines = TextLines.open(file, warnings)
                    .in(encoding.or(() -> declared))
                    .allowingLinesOf(bytes.length + 1)) {
                for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                    DocumentReader.requireShort(file, text.add(line.get()).length() / 2);
                }
            }
            return new TextFile(text.toString(), raw.contains("\r\n") ? "\r\n" : "\n");
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }
}
