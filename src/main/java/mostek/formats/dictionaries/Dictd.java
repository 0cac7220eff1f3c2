package mostek.formats.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import mostek.corpus.DictionaryEntry;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/** Reads a FreeDict dictionary in dictd form: an index of offsets, and a text of entries that is usually gzipped. */
final class Dictd {
    private static final Pattern SUFFIX = Pattern.compile("\\.(index|dict|dict\\.dz)$");
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int MOST_BYTES = 200 << 20;
    private static final int MOST_WORDS = 6;
    private static final Pattern AFTER_HEADWORD = Pattern.compile(" [/<].*");
    private static final Pattern NO_TRANSLATION =
            Pattern.compile("\\([^)]*\\)|<[^>]*>|\\[[^]]*]|\\{[^}]*}|^\\d+\\. | \\d+\\.$"
                    // An anchor of a wiki page names the sense, and its parts are German: "amortyzować#Verb, reflexiv".
                    + "|(?<=\\p{L})#[^,;\\s]+(, (reflexiv|(in)?transitiv|(im)?perfektiv|[mfn])\\b)*");
    private static final Pattern SEPARATOR = Pattern.compile("[,;]");

    private Dictd() {}

    /** Whether the path names a dictd dictionary: its index, its text, or their common name without an extension. */
    static boolean isNamedBy(Path file) {
        return SUFFIX.matcher(file.toString()).find() || (!Files.exists(file) && Files.exists(sibling(file, ".index")));
    }

    private static Path sibling(Path file, String suffix) {
        return Path.of(SUFFIX.matcher(file.toString()).replaceFirst("") + suffix);
    }

    /** Each headword with each of its translations, in the dictionary's order. */
    static List<DictionaryEntry> read(Path file, Consumer<String> warnings) {
        byte[] text = text(Files.exists(sibling(file, ".dict")) ? sibling(file, ".dict") : sibling(file, ".dict.dz"));
        List<DictionaryEntry> entries = new ArrayList<>();
        try (TextLines index = TextLines.open(sibling(file, ".index"), warnings)) {
            for (Optional<String> line = index.next(); line.isPresent(); line = index.next()) {
                String[] fields = line.get().split("\t", -1);
                if (line.get().isBlank() || fields[0].matches("00-?database.*")) {
                    continue;
                }
                long start = fields.length < 3 ? -1 : number(fields[1]);
                long length = fields.length < 3 ? -1 : number(fields[2]);
                if (start < 0 || length < 0 || start + length > text.length) {
                    throw index.error(
                            tr("this line points to no entry of the dictionary"),
                            tr("Use the .index and .dict.dz files of one edition"));
                }
                readEntry(
                        TextLines.clean(new String(text, (int) start, (int) length, UTF_8))
                                .lines()
                                .toList(),
                        entries);
            }
        }
        return entries;
    }

    private static byte[] text(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".dz") ? new GZIPInputStream(raw) : raw) {
            byte[] text = in.readNBytes(MOST_BYTES);
            if (text.length == MOST_BYTES) {
                throw new InputException(
                        file,
                        tr("the dictionary unpacks to over 200 MB"),
                        tr("Import a two-column list of the words that you need"));
            }
            return text;
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** Parses one of the index's base-64 numbers; negative if it is malformed. */
    private static long number(String digits) {
        long value = digits.isEmpty() || digits.length() > 6 ? -1 : 0;
        for (int i = 0; i < digits.length() && value >= 0; i++) {
            int digit = DIGITS.indexOf(digits.charAt(i));
            value = digit < 0 ? -1 : value * DIGITS.length() + digit;
        }
        return value;
    }

    /** The translations are on the second line, or on the lines numbered 1, 2, …; every other line is a gloss. */
    private static void readEntry(List<String> lines, List<DictionaryEntry> entries) {
        if (lines.size() < 2 || lines.get(0).matches(".*<(suffix|prefix|infix)>.*")) {
            return;
        }
        String headword = AFTER_HEADWORD.matcher(lines.get(0)).replaceFirst("").strip();
        addTranslations(headword, lines.get(1), entries);
        int sense = 2;
        for (int i = 2; i < lines.size() && lines.get(1).startsWith("1. "); i++) {
            String number = sense + ". ";
            // A gloss may begin with the number too, as in "2. Person Singular"; the sense then follows it.
            boolean again = lines.subList(i + 1, Math.min(lines.size(), i + 2)).stream()
                    .anyMatch(next -> next.startsWith(number));
            boolean afterSense = lines.get(i - 1).startsWith(number);
            if (lines.get(i).startsWith(number) && (!again || afterSense)) {
                addTranslations(headword, lines.get(i), entries);
                sense++;
            }
        }
    }

    private static void addTranslations(String headword, String line, List<DictionaryEntry> entries) {
        SEPARATOR
                .splitAsStream(NO_TRANSLATION.matcher(line).replaceAll(""))
                .map(TokenizedText::split)
                .filter(words -> !headword.isEmpty()
                        && !words.isEmpty()
                        && words.size() <= MOST_WORDS
                        && !words.get(0).matches("\\d+\\."))
                .forEach(words -> entries.add(new DictionaryEntry(headword, String.join(" ", words))));
    }
}
