package mostek.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text decoder that all readers share. It gives lines in Unicode NFC, whatever the encoding and line ends of the
 * file. It reads once, front to back, so pipes work too.
 */
public final class TextLines implements AutoCloseable {
    private static final int MAX_LINE = 1 << 20;
    private static final int LOOK_AHEAD = 1 << 20;
    private static final int LONG_XML_LINE = 1 << 16;
    private static final int HEADER_LINES = 200;
    private static final Pattern DECLARED =
            Pattern.compile("(?:<\\?xml[^>]*encoding=[\"']|\"Content-Type:.*charset=)([\\w-]+)");
    private static final int NEARBY = 2048;
    private static final Pattern LONE_RETURN = Pattern.compile("\\r(?![\\r\\n])");
    private static final Pattern ENDS_ENTRY = Pattern.compile("[\")\\d]");
    private static final String INVISIBLE = "\uFEFF\u00AD\u200B\u2060\u200C\u200E\u200F";
    private static final char ESCAPE = 0x1B;
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

    private static String saveAsTextAdvice() {
        return tr("Save it as plain text in UTF-8");
    }

    private final String name;
    private final Consumer<String> warnings;
    private final CharInput reader;
    /** Unless the file is UTF-16 or UTF-32, each character from {@code reader} is one byte, yet to be decoded. */
    private final boolean readsBytes;

    private final List<String> peeked = new ArrayList<>();
    private @Nullable Charset legacy;
    private final String wideName;
    private final boolean isXml;
    private Optional<Charset> declared = Optional.empty();
    private boolean isEncodingForced;
    private String nextLineStart = "";
    private boolean sawUtf8;
    private boolean afterCarriageReturn;
    private boolean sawLineFeed;
    private boolean countsWords;
    private boolean sawTrace;
    private int linesRead;
    private int longestLine = MAX_LINE;

    public TextLines(String name, InputStream stream, Consumer<String> warnings) {
        this.name = name;
        this.warnings = warnings;
        try {
            SniffedInput bytes = new SniffedInput(stream);
            byte[] start = bytes.start();
            if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
                bytes = new SniffedInput(Archive.gunzipped(name, bytes));
                start = bytes.start();
            }
            UnsupportedFiles.refuse(name, new String(start, StandardCharsets.ISO_8859_1));
            Optional<Charset> wide = Encodings.wide(start);
            readsBytes = wide.isEmpty();
            wideName = wide.map(Charset::name).orElse("UTF-8");
            isXml = new String(start, wide.orElse(UTF_8))
                    .matches("(?s)[\\s\uFEFF]*<(\\?xml|tmx|xliff|corpus|worksheet|sst|w:).*");
            reader = new CharInput(new InputStreamReader(bytes, wide.orElse(StandardCharsets.ISO_8859_1)));
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
    }

    /** A gzip file, or a zip file with one file in it, is read as what it holds. */
    public static TextLines open(Path file, Consumer<String> warnings) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, tr("this is a folder"), tr("Name a file inside it"));
        }
        try {
            if (Files.isRegularFile(file)) {
                UnsupportedFiles.refuseOldOffice(file);
                Archive.requireSmallIfGzip(file);
            }
            InputStream stream = Archive.isZip(file) ? Archive.onlyFileOf(file) : Files.newInputStream(file);
            try {
                return new TextLines(file.toString(), stream, warnings);
            } catch (InputException refused) {
                stream.close();
                throw refused;
            }
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    public static TextLines of(String name, String text) {
        return new TextLines(name, new ByteArrayInputStream(text.getBytes(UTF_8)), warning -> {});
    }

    /** Forces an encoding, if one is given. A file that is detected as UTF-16 or UTF-32 is still read as that. */
    public TextLines withEncoding(Optional<Charset> encoding) {
        isEncodingForced = encoding.isPresent();
        legacy = encoding.filter(charset -> !charset.equals(UTF_8)).orElse(null);
        return this;
    }

    /** Declares that links refer to these words by position, so anything that changes their count is reported. */
    public TextLines countingWords() {
        countsWords = true;
        return this;
    }

    /** Records that a Penn trace was dropped, and warns of the first one if links refer to these words. */
    void noteDroppedTrace() {
        if (countsWords && !sawTrace) {
            warnings.accept(tr(
                    "{0}, line {1}: traces (-NONE-) are no words, so the links must not count them.",
                    name, String.valueOf(number())));
        }
        sawTrace = true;
    }

    /** Raises the limit on line length, for a file of known size that may be all one line, such as a web page. */
    public TextLines allowingLinesOf(int characters) {
        longestLine = Math.max(MAX_LINE, characters);
        return this;
    }

    /** The name of the encoding in which the lines so far were read. */
    public String encoding() {
        return legacy == null || !readsBytes ? wideName : legacy.name();
    }

    public String name() {
        return name;
    }

    /** The number, from 1, of the line that {@link #next} gave last. */
    public int number() {
        return linesRead - peeked.size();
    }

    public Optional<String> next() {
        return peeked.isEmpty() ? read() : Optional.of(peeked.remove(0));
    }

    /** The next line, and further ones that can be read without blocking, so that a pipe gets each answer at once. */
    public List<String> nextBatch(int most) {
        List<String> lines = new ArrayList<>();
        try {
            for (Optional<String> line = next();
                    line.isPresent();
                    line = lines.size() < most && hasMore() ? next() : Optional.empty()) {
                lines.add(line.get());
            }
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
        return lines;
    }

    /** Whether more input has arrived. The line feed of a CRLF does not count. */
    private boolean hasMore() throws IOException {
        if (afterCarriageReturn && reader.ready()) {
            afterCarriageReturn = false;
            if (reader.peek(1).equals("\n")) {
                reader.read();
            }
        }
        return !peeked.isEmpty() || reader.ready();
    }

    /** A later line, without consuming it. Distance 0 is the next line. */
    public Optional<String> peek(int distance) {
        while (peeked.size() <= distance) {
            Optional<String> line = read();
            if (line.isEmpty()) {
                return line;
            }
            peeked.add(line.get());
        }
        return Optional.of(peeked.get(distance));
    }

    /** Up to {@code count} of the next lines, read lazily and not consumed. */
    public Stream<String> peekLines(int count) {
        return IntStream.range(0, count).mapToObj(this::peek).flatMap(Optional::stream);
    }

    public Stream<String> remaining() {
        return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
    }

    public InputException error(String cause, String remedy) {
        return new InputException(name, number(), cause, remedy);
    }

    private Optional<String> read() {
        try {
            Optional<String> raw = readRaw();
            return (readsBytes && raw.isPresent() ? Optional.of(decode(raw.get())) : raw)
                    .map(line -> clean(
                            countsWords ? InvisibleWords.withPlaceholders(line, name, linesRead, warnings) : line));
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
    }

    private Optional<String> readRaw() throws IOException {
        int character = reader.read();
        if (afterCarriageReturn && character == '\n') {
            character = reader.read();
        }
        if (character < 0 && nextLineStart.isEmpty()) {
            return Optional.empty();
        }
        linesRead++;
        StringBuilder line = new StringBuilder(160).append(nextLineStart);
        nextLineStart = "";
        for (;
                character >= 0 && character != '\n' && (character != '\r' || isStrayReturn(line));
                character = reader.read()) {
            if (character == 0) {
                throw new InputException(name, linesRead, tr("this is not a text file"), saveAsTextAdvice());
            }
            if (line.length() == longestLine) {
                throw new InputException(
                        name,
                        linesRead,
                        tr("the line has over a million characters"),
                        tr("Put each sentence on its own line"));
            }
            if (isXml && character == '>' && line.length() > LONG_XML_LINE && endsInClosingTag(line)) {
                // XML may be all one line, so it is cut before the ">" of an end tag, where white space is allowed.
                nextLineStart = ">";
                break;
            }
            line.append(character == '\r' ? ' ' : (char) character);
            reader.readUntilSpecial(line, longestLine - line.length());
        }
        afterCarriageReturn = character == '\r';
        sawLineFeed |= character == '\n';
        return Optional.of(line.toString());
    }

    /**
     * Whether a lone carriage return is a stray one inside a line. It is if line feeds end most lines, unless the text
     * on its two sides looks like two whole rows.
     */
    private boolean isStrayReturn(StringBuilder before) throws IOException {
        if (!reader.ready() || reader.peek(1).equals("\n")) {
            return false;
        }
        String coming = reader.peekAvailable(NEARBY);
        String after = coming.lines().findFirst().orElse("");
        long returns = 1 + LONE_RETURN.matcher(coming).results().count();
        long feeds = coming.chars().filter(each -> each == '\n').count() + (sawLineFeed ? linesRead - 1 : 0);
        boolean stray = !isXml
                && !after.isEmpty()
                && !before.isEmpty()
                && returns <= feeds
                && !(before.indexOf("\t") >= 0 && after.contains("\t"))
                && !ENDS_ENTRY.matcher(before.substring(before.length() - 1)).matches();
        if (stray) {
            warnings.accept(tr(
                    "{0}, line {1}: a carriage return inside the line was read as a space.",
                    name, String.valueOf(linesRead)));
        }
        return stray;
    }

    private static boolean endsInClosingTag(StringBuilder line) {
        return line.substring(line.length() - 40).matches("(?s).*</[\\w:-]+");
    }

    private String decode(String raw) throws IOException {
        if (linesRead <= HEADER_LINES && raw.length() < LONG_XML_LINE * 2) {
            Matcher name = DECLARED.matcher(raw);
            declared = name.find() ? Encodings.named(name.group(1)) : declared;
        }
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        String asUtf8 = new String(bytes, UTF_8);
        boolean isValidUtf8 = asUtf8.indexOf('\uFFFD') < 0;
        if (isValidUtf8 && (legacy == null || asUtf8.length() == raw.length())) {
            sawUtf8 |= asUtf8.length() < raw.length();
            return asUtf8;
        }
        Charset charset = legacy;
        if (charset == null) {
            try {
                String line = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
                sawUtf8 = true;
                return line;
            } catch (CharacterCodingException notUtf8) {
                charset = chooseLegacy(raw);
                legacy = charset;
            }
        }
        return new String(bytes, charset);
    }

    private Charset chooseLegacy(String line) throws IOException {
        String sample = line + reader.peek(LOOK_AHEAD);
        // A Latin letter in UTF-8, with plain letters around it, does not arise by chance in a one-byte encoding.
        if (isEncodingForced
                || sawUtf8
                || Pattern.compile("[a-z][\\xC3-\\xC5][\\x80-\\xBF][a-z]")
                        .matcher(sample)
                        .find()) {
            throw new InputException(
                    name,
                    linesRead,
                    tr("this line is not UTF-8, but others are"),
                    tr("Retype its accented letters, or choose the encoding (--encoding). {0}", saveAsTextAdvice()));
        }
        if (declared.isPresent()) {
            return declared.get();
        }
        Charset charset = Encodings.legacy(sample.getBytes(StandardCharsets.ISO_8859_1));
        warnings.accept(tr(
                "{0} is not UTF-8; it was read as {1}. If that is wrong, choose the encoding (--encoding).",
                name, charset.name()));
        return charset;
    }

    /** Composes accents and drops what nobody can see: byte-order marks, soft hyphens, zero-width spaces, colour codes. */
    public static String clean(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (INVISIBLE.indexOf(character) < 0
                    && (character < 0x202A || character > 0x202E)
                    && (character != 0x200D || (i > 0 && text.charAt(i - 1) > 0x2000))) {
                visible.append(character);
            }
        }
        String composed = Normalizer.normalize(visible, Normalizer.Form.NFC);
        return composed.indexOf(ESCAPE) < 0
                ? composed
                : TERMINAL_COLOUR.matcher(composed).replaceAll("");
    }

    /** Whether the text needs no cleaning. This fast path covers Latin text with composed accents. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character >= 0x300 || character == 0x00AD || character == ESCAPE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
    }
}
