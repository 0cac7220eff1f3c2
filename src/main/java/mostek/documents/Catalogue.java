package mostek.documents;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a gettext catalogue one of the target language. Okapi writes as many plural forms as it reads. */
final class Catalogue {
    private static final String POLISH_PLURALS =
            "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";
    /** For each form, a number that takes it. */
    private static final int[] COUNTS = {1, 22, 25};

    private static final String STRINGS = "(?:[ \\t]*\"(?:[^\"\\\\\\n]|\\\\.)*+\"[ \\t]*(?:\\n|\\z))++";
    private static final Pattern FLAGS = Pattern.compile("(?m)^#,");
    private static final Pattern FUZZY = Pattern.compile("(?m)^#,.*\\bfuzzy\\b");
    private static final Pattern LAST_FIELD = Pattern.compile("(?m)^msgstr(?:\\[\\d])?" + STRINGS + "(?!msgstr)");
    private static final Pattern HEADER = Pattern.compile("(?m)^msgid \"\"\\s*\\nmsgstr(" + STRINGS + ")");
    private static final Pattern TWO_FORMS = Pattern.compile("(?m)^msgstr\\[1]" + STRINGS + "(?!msgstr)");

    /** Stands before each of Mostek's own translations while Okapi writes them, as it adds no flag to an entry. */
    static final String DRAFT = "\uE000";

    private Catalogue() {}

    static String inLanguage(String given, String code) {
        String catalogue = given.endsWith("\n") ? given : given + "\n";
        Matcher header = HEADER.matcher(catalogue);
        boolean hasHeader = header.find();
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : hasHeader
                ? header.group(1)
                        .strip()
                        .replaceAll("\"\\s*\\n\\s*\"", "")
                        .replaceAll("^\"|\"$", "")
                        .split("\\\\n", -1)
                : new String[0]) {
            if (field.contains(":")) {
                fields.put(
                        field.substring(0, field.indexOf(':')),
                        field.substring(field.indexOf(':') + 1).strip());
            }
        }
        fields.merge("Language", code, (old, now) -> old.startsWith(now) ? old : now);
        fields.put("Content-Type", "text/plain; charset=UTF-8");
        boolean polish = code.equals("pl");
        fields.merge(
                "Plural-Forms",
                polish ? POLISH_PLURALS : "nplurals=2; plural=(n != 1);",
                (old, now) -> old.matches(polish ? "nplurals ?= ?[34].*" : "nplurals ?= ?\\d.*") ? old : now);
        String written = fields.entrySet().stream()
                .map(field -> "\"" + field.getKey() + ": " + field.getValue() + "\\n\"\n")
                .collect(joining("", "msgid \"\"\nmsgstr \"\"\n", ""));
        String whole = hasHeader
                ? catalogue.substring(0, header.start()) + written + catalogue.substring(header.end())
                : written + "\n" + catalogue;
        return polish ? TWO_FORMS.matcher(whole).replaceAll("$0msgstr[2] \"\"\n") : whole;
    }

    static String withDraftsFlagged(String catalogue) {
        StringBuilder flagged = new StringBuilder();
        int start = 0;
        for (Matcher end = LAST_FIELD.matcher(catalogue); end.find(); start = end.end()) {
            String entry = catalogue.substring(start, end.end());
            boolean needsFlag = entry.contains(DRAFT) && !FUZZY.matcher(entry).find();
            flagged.append((!needsFlag
                            ? entry
                            : FLAGS.matcher(entry).find()
                                    ? FLAGS.matcher(entry).replaceFirst("#, fuzzy,")
                                    : entry.replaceFirst("(?m)^(?=#\\||msgctxt|msgid )", "#, fuzzy\n"))
                    .replace(DRAFT, ""));
        }
        return flagged.append(catalogue.substring(start).replace(DRAFT, "")).toString();
    }

    static int countFor(int form) {
        return COUNTS[Math.min(form, COUNTS.length - 1)];
    }
}
