package mostek.documents.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;
import mostek.formats.tables.Gettext;
import org.jspecify.annotations.Nullable;

/**
 * Translates a gettext catalogue in place, and sets its header for the target language. Entries that Mostek fills in
 * are marked fuzzy.
 *
 * <p>{@link Gettext} also parses PO, but to import pairs: it streams normalised lines, and skips a damaged entry. This
 * class needs the exact offset of every string, and must refuse a damaged file, which it could not write back. The two
 * share the decoding of strings.
 */
public final class PoFile {
    private static final Pattern LINE = Pattern.compile(
            "[ \\t]*+(?:(#[^\\n]*+|domain [^\\n]*+)|(?:(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d])?)[ \\t]*+)?(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")?[ \\t]*+)(?:\\n|\\z)",
            Pattern.UNIX_LINES);

    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\\\\"\\x00-\\x1F]");

    private final EditedText file;
    private final Languages languages;
    private final DocumentWarnings warnings;
    private final List<Entry> entries = new ArrayList<>();
    private Charset charset = UTF_8;

    /**
     * The value of a keyword such as msgid, which may span lines. The range runs from its first quotation mark to its
     * last.
     */
    private record Field(int start, int end, StringBuilder escaped) {}

    private static final class Entry {
        final Map<String, Field> fields = new LinkedHashMap<>();

        /** The offset just after "#,", or else the offset at which a line of flags must be inserted. */
        int flags = -1;

        boolean hasFlags;
        boolean isFuzzy;

        List<Field> translations() {
            return fields.entrySet().stream()
                    .filter(field -> field.getKey().startsWith("msgstr"))
                    .map(Map.Entry::getValue)
                    .toList();
        }
    }

    private PoFile(EditedText file, Languages languages, DocumentWarnings warnings) {
        this.file = file;
        this.languages = languages;
        this.warnings = warnings;
    }

    public static void read(EditedText file, Languages languages, DocumentWarnings warnings) {
        PoFile catalogue = new PoFile(file, languages, warnings);
        catalogue.readEntries();
        catalogue.findMessages();
    }

    private void readEntries() {
        Entry entry = new Entry();
        String keyword = "";
        Matcher line = LINE.matcher(file.text());
        for (int at = 0, number = 1; at < file.text().length(); at = line.end(), number++) {
            if (!line.region(at, file.text().length()).lookingAt()
                    || (line.group(3) != null && line.group(2) == null && keyword.isEmpty())) {
                throw new InputException(
                        file.name(), number, tr("this is no part of a PO entry"), tr("Check its quotation marks"));
            }
            String comment = Objects.requireNonNullElse(line.group(1), "");
            String opened = Objects.requireNonNullElse(line.group(2), "");
            if ((!matches(keyword, "|msgctxt") && (!comment.isEmpty() || matches(opened, "msgctxt|msgid")))
                    || comment.startsWith("#~")) {
                entry = new Entry();
                keyword = "";
            }
            if (comment.startsWith("#,")) {
                entry.flags = line.start(1) + 2;
                entry.hasFlags = true;
                entry.isFuzzy |= matches(comment, "(?s).*\\bfuzzy\\b.*");
            } else if (entry.flags < 0 && (comment.startsWith("#|") || !opened.isEmpty())) {
                entry.flags = at;
            }
            keyword = opened.isEmpty() ? keyword : opened;
            if (line.group(3) != null) {
                Field before = entry.fields.getOrDefault(keyword, new Field(line.start(3), 0, new StringBuilder()));
                entry.fields.put(
                        keyword,
                        new Field(
                                before.start,
                                line.end(3),
                                before.escaped.append(file.text(), line.start(3) + 1, line.end(3) - 1)));
            }
            if (opened.equals("msgid")) {
                entries.add(entry);
            }
        }
    }

    private String valueOf(@Nullable Field field) {
        return field == null ? "" : Gettext.unescaped(field.escaped, charset);
    }

    private void findMessages() {
        Optional<Entry> header = entries.stream()
                .filter(entry -> valueOf(entry.fields.get("msgid")).isEmpty() && !entry.fields.containsKey("msgctxt"))
                .findFirst();
        Map<String, String> settings = new LinkedHashMap<>();
        valueOf(header.map(own -> own.fields.get("msgstr")).orElse(null))
                .lines()
                .filter(setting -> setting.contains(":"))
                .forEach(setting -> settings.put(
                        setting.substring(0, setting.indexOf(':')),
                        setting.substring(setting.indexOf(':') + 1).strip()));
        charset = Gettext.charsetIn(settings.getOrDefault("Content-Type", ""));
        header.ifPresent(entries::remove);
        boolean fromTranslations = ExistingTranslations.areInSourceLanguage(
                file.name(),
                settings.getOrDefault("Language", ""),
                entries.stream()
                        .flatMap(entry -> entry.translations().stream()
                                .limit(1)
                                .map(this::valueOf)
                                .filter(text -> !text.isEmpty() && !text.equals(valueOf(entry.fields.get("msgid")))))
                        .toList(),
                languages,
                warnings);
        int forms = setHeader(header.map(own -> own.fields.get("msgstr")), settings);
        entries.stream()
                .filter(entry -> !entry.translations().isEmpty())
                .forEach(entry -> addBlocks(entry, forms, fromTranslations));
    }

    /** Sets the language, the charset and the plural formula in the header, and returns the number of plural forms. */
    private int setHeader(Optional<Field> header, Map<String, String> settings) {
        String language = languages.target();
        settings.merge(
                "Language",
                language,
                (old, now) -> LanguageDetector.primaryCode(old).equals(now) ? old : now);
        settings.put("Content-Type", "text/plain; charset=UTF-8");
        settings.merge(
                "Plural-Forms",
                PluralForms.formulaIn(language),
                (old, now) -> PluralForms.formCountOf(old) >= PluralForms.formCountIn(language) ? old : now);
        String strings = settings.entrySet().stream()
                .map(setting -> "\n\"" + escaped(setting.getKey() + ": " + setting.getValue() + "\n") + "\"")
                .collect(joining("", "\"\"", ""));
        header.ifPresentOrElse(
                own -> file.replace(own.start, own.end, strings),
                () -> file.insert(0, "msgid \"\"\nmsgstr " + strings + "\n\n"));
        return PluralForms.formCountOf(settings.getOrDefault("Plural-Forms", ""));
    }

    private void addBlocks(Entry entry, int forms, boolean fromTranslations) {
        List<Field> translations = entry.translations();
        String id = valueOf(entry.fields.get("msgid"));
        boolean isPlural = entry.fields.containsKey("msgid_plural");
        if (matches(id, "translator[-_]credits") && !fromTranslations) {
            return;
        }
        entry.fields.forEach((keyword, field) -> {
            if (!keyword.startsWith("msgstr") && needsRecoding(field)) {
                file.replace(field.start, field.end, written(lines(valueOf(field))));
            }
        });
        boolean isDraft = false;
        Field last = translations.get(translations.size() - 1);
        for (int form = 0; form < Math.max(translations.size(), isPlural ? forms : 1); form++) {
            Field field = form < translations.size()
                    ? translations.get(form)
                    : new Field(last.end, last.end, new StringBuilder());
            String present = valueOf(field);
            String original =
                    fromTranslations ? valueOf(translations.get(Math.min(form, translations.size() - 1))) : "";
            List<Inline> source =
                    lines(!original.isEmpty() ? original : form == 0 ? id : valueOf(entry.fields.get("msgid_plural")));
            Block block = new Block(Block.Place.BODY, lines(present), PoFile::written);
            if (present.isEmpty() || fromTranslations) {
                block.translating(
                        MessageSyntax.parsed(source, id, languages, warnings),
                        isPlural ? PluralForms.sampleNumberFor(form) : 0);
                isDraft |= !block.passages().isEmpty();
            } else {
                (needsRecoding(field) ? block.translating(lines(present), 0) : block).asTranslationOf(source);
            }
            file.insert(field.start, form < translations.size() ? "" : "\nmsgstr[" + form + "] ");
            file.add(field.start, field.end, block);
        }
        if (isDraft && !entry.isFuzzy) {
            file.insert(entry.flags, entry.hasFlags ? " fuzzy," : "#, fuzzy\n");
        }
    }

    /** Whether the field has byte escapes in the file's old encoding, which would mean other letters in UTF-8. */
    private boolean needsRecoding(Field field) {
        return !valueOf(field).equals(Gettext.unescaped(field.escaped, UTF_8));
    }

    private static List<Inline> lines(String text) {
        return MessageSyntax.withLineBreakCodes(text, PoFile::escaped);
    }

    /** A message as quoted strings, with a new string after each line break, as gettext writes it. */
    private static String written(List<Inline> content) {
        String strings = Inline.written(content, PoFile::escaped)
                .replaceAll("(\\\\\\\\)|(\\\\n)(?=.)", "$1$2\0")
                .replace("\\\\\0", "\\\\");
        return (strings.contains("\0") ? "\"\"\n\"" : "\"") + strings.replace("\0", "\"\n\"") + "\"";
    }

    private static String escaped(String text) {
        return NEEDS_ESCAPE.matcher(text).replaceAll(sign -> {
            int named = "\\\"\n\t\r".indexOf(sign.group());
            return Matcher.quoteReplacement(
                    named >= 0
                            ? "\\" + "\\\"ntr".charAt(named)
                            : String.format(
                                    Locale.ROOT, "\\%03o", (int) sign.group().charAt(0)));
        });
    }
}
