package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.formats.LanguageSigns;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/** A gettext PO file. Fuzzy and obsolete entries are not translations; a plural entry gives its first two forms. */
final class Gettext {
    private static final Pattern FIELD =
            Pattern.compile("(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d])?)?\\s*\"(.*)\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Pattern TAG = Pattern.compile("</?([A-Za-z_][\\w:-]*)(?:\\s[^<>]*)?/?>");
    private static final Pattern SHORTCUT_KEY = Pattern.compile("[_&](?=\\p{L})(?!\\w+;)");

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
        return IntStream.range(0, 500)
                .mapToObj(lines::peek)
                .takeWhile(Optional::isPresent)
                .map(line -> line.orElseThrow().strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.matches("msg(id|ctxt)\\s+\".*"))
                .isPresent();
    }

    static Grid read(TextLines lines, Consumer<String> warnings) {
        Gettext reader = new Gettext(lines, warnings);
        for (Optional<String> next = lines.next(); next.isPresent(); next = lines.next()) {
            reader.take(TokenizedText.trim(next.get()));
        }
        reader.finishEntry();
        return new Grid(
                lines.name(),
                "PO",
                List.of(reader.language("X-Source-Language"), reader.language("Language")),
                reader.rows);
    }

    private String language(String key) {
        Matcher value = Pattern.compile("(?im)^" + key + ": *(\\w+)").matcher(header);
        return value.find() ? LanguageSigns.primary(value.group(1)) : "";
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
            entry.computeIfAbsent(field, name -> new StringBuilder())
                    .append(ESCAPE.matcher(part.group(2))
                            .replaceAll(escape -> escape.group(1).equals("n")
                                    ? "\n"
                                    : "trabfv".contains(escape.group(1))
                                            ? " "
                                            : Matcher.quoteReplacement(escape.group(1))));
        } else {
            warnings.accept(tr(
                    "{0}, line {1}: this is no part of a PO entry, so its entry was skipped. Check its quotation marks.",
                    lines.name(), String.valueOf(lines.number())));
            damaged = true;
            field = text.startsWith("msgstr") ? "msgstr" : field;
        }
    }

    private String value(String name) {
        return entry.getOrDefault(name, new StringBuilder()).toString();
    }

    private void finishEntry() {
        if (entry.containsKey("msgid") && value("msgid").isEmpty() && !damaged) {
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
            // One mark in both texts, in words that differ, is the key of a menu item and no part of a name.
            boolean keyed = Stream.of(original, translation)
                            .allMatch(
                                    text -> SHORTCUT_KEY.matcher(text).results().count() == 1)
                    && TokenizedText.split(original).stream()
                            .noneMatch(word -> word.matches("\\w+[_&].*") && translation.contains(word));
            rows.add(new Grid.Row(
                    line,
                    value("msgctxt") + "\u0004" + singular + "\u0004" + original,
                    Stream.of(original, translation)
                            .map(Gettext::withoutTags)
                            .map(text -> keyed ? SHORTCUT_KEY.matcher(text).replaceAll("") : text)
                            .toList()));
        }
    }

    /** A word in angle brackets that nothing closes is text. */
    private static String withoutTags(String text) {
        return TAG.matcher(text)
                .replaceAll(tag -> tag.group().endsWith("/>")
                        ? " "
                        : text.contains("</" + tag.group(1) + ">") ? "" : Matcher.quoteReplacement(tag.group()));
    }
}
