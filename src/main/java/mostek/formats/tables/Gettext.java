package mostek.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.XmlText;

/**
 * Reads a gettext PO file as pairs. Fuzzy and obsolete entries are skipped, and a plural entry gives its first two
 * forms.
 *
 * <p>{@code documents.messages.PoFile} also parses PO, but to translate a file in place: it needs the exact offset of
 * every string, and refuses a damaged file. This class streams normalised lines, and skips a damaged entry.
 */
public final class Gettext {
    private static final Pattern CHARSET = Pattern.compile("charset=(\\p{Alnum}[\\w-]*)");
    private static final Pattern FIELD =
            Pattern.compile("(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d])?)?\\s*\"(.*)\"", Pattern.DOTALL);
    private static final Pattern ESCAPE =
            Pattern.compile("((?:\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}))++)|\\\\(.)", Pattern.DOTALL);

    private final TextLines lines;
    private final Consumer<String> warnings;
    private final List<Grid.Row> rows = new ArrayList<>();
    private final Map<String, StringBuilder> entry = new HashMap<>();
    private String field = "";
    private String header = "";
    private boolean fuzzy;
    private boolean damaged;
    private int line;

    private Gettext(TextLines lines, Consumer<String> warnings) {
        this.lines = lines;
        this.warnings = warnings;
    }

    static boolean isIn(TextLines lines) {
        return lines.peekLines(500)
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.matches("msg(id|ctxt)\\s+\".*"))
                .isPresent();
    }

    static Grid read(TextLines lines, Consumer<String> warnings) {
        Gettext reader = new Gettext(lines, warnings);
        lines.remaining().map(TokenizedText::trim).forEach(reader::take);
        reader.finishEntry();
        return new Grid(
                lines.name(),
                "PO",
                List.of(reader.language("X-Source-Language"), reader.language("Language")),
                reader.rows);
    }

    private String language(String key) {
        Matcher value = Pattern.compile("(?im)^" + key + ": *(\\w+)").matcher(header);
        return value.find() ? LanguageDetector.primaryCode(value.group(1)) : "";
    }

    private void take(String text) {
        if (field.startsWith("msgstr")
                && (text.isEmpty() || text.startsWith("#") || text.matches("msg(id|ctxt)\\b.*"))) {
            finishEntry();
        }
        Matcher part = FIELD.matcher(text);
        if (text.startsWith("#") || text.isEmpty()) {
            fuzzy = !text.startsWith("#~") && (fuzzy || text.matches("#,.*\\bfuzzy\\b.*"));
        } else if (part.matches()) {
            line = entry.isEmpty() ? lines.number() : line;
            field = Objects.requireNonNullElse(part.group(1), field);
            entry.computeIfAbsent(field, name -> new StringBuilder()).append(part.group(2));
        } else {
            warnings.accept(tr(
                    "{0}, line {1}: this is no part of a PO entry, so its entry was skipped. Check its quotation marks.",
                    lines.name(), String.valueOf(lines.number())));
            damaged = true;
            field = text.startsWith("msgstr") ? "msgstr" : field;
        }
    }

    private String value(String name) {
        return XmlText.legal(unescaped(entry.getOrDefault(name, new StringBuilder()), charsetIn(header)))
                .replaceAll("[\t\r]", " ");
    }

    /** The encoding that a header declares, or else UTF-8. */
    public static Charset charsetIn(String header) {
        Matcher declared = CHARSET.matcher(header);
        return declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : UTF_8;
    }

    /** Decodes the C escapes of a PO string. Octal and hexadecimal escapes are bytes in the file's encoding. */
    public static String unescaped(CharSequence string, Charset charset) {
        return ESCAPE.matcher(string).replaceAll(escape -> {
            if (escape.group(1) == null) {
                int named = "ntrabfv".indexOf(escape.group(2));
                return Matcher.quoteReplacement(
                        named < 0 ? escape.group(2) : "\n\t\r\7\b\f\13".substring(named, named + 1));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Stream.of(escape.group(1).substring(1).split("\\\\"))
                    .forEach(each -> bytes.write(
                            each.startsWith("x")
                                    ? Integer.parseInt(each.substring(1), 16)
                                    : Integer.parseInt(each, 8)));
            return Matcher.quoteReplacement(bytes.toString(charset));
        });
    }

    private void finishEntry() {
        if (entry.containsKey("msgid") && value("msgid").isEmpty() && !entry.containsKey("msgctxt") && !damaged) {
            header = value("msgstr");
        } else if (fuzzy && !damaged && !entry.isEmpty()) {
            warnings.accept(
                    tr("{0}, line {1}: the entry is fuzzy, so it was skipped.", lines.name(), String.valueOf(line)));
        } else if (!damaged && !entry.isEmpty()) {
            add(value("msgid"), value("msgstr") + value("msgstr[0]"), "");
            if (entry.containsKey("msgid_plural")) {
                add(value("msgid_plural"), value("msgstr[1]"), value("msgid"));
            }
        }
        entry.clear();
        field = "";
        fuzzy = false;
        damaged = false;
    }

    private void add(String original, String translation, String singular) {
        if (!original.matches("translator[-_]credits")) {
            rows.add(new Grid.Row(
                    line,
                    value("msgctxt") + "\u0004" + singular + "\u0004" + original,
                    Accelerators.removed(withoutTags(original), withoutTags(translation))));
        }
    }

    private static String withoutTags(String text) {
        PlainText plain = new PlainText();
        plain.tagged(text, text, name -> true);
        return plain.toString();
    }
}
