package mostek.formats.tables;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The usage status of a glossary term, with the words that the usual tools have for it. The constants are in order of
 * preference.
 */
enum TermStatus {
    PREFERRED("preferred\\w*|bevorzugt\\w*|vorzugs\\w+|preferowan\\w+|zalecan\\w+"),
    UNTRANSLATED(
            "=|dnt|do not translate|don't translate|read only|(non ?|un|not )translatable|nicht übersetzen|nie tłumacz(yć)?"),
    ADMITTED("(?!)"),
    FORBIDDEN(
            "forbidden\\w*|prohibited|deprecated\\w*|superseded\\w*|obsolete|rejected|banned|non ?term|not ?recommended|do not use|don't use"
                    + "|verboten\\w*|veraltet\\w*|abgelehnt\\w*|gesperrt|unzulässig\\w*|nicht (verwenden|empfohlen|erlaubt)|negativbenennung"
                    + "|zabronion\\w+|zakazan\\w+|niezalecan\\w+|niedozwolon\\w+|przestarzał\\w+|odrzucon\\w+|nie (używać|używaj|stosować)");

    private static final Pattern YES = Pattern.compile("(?iu)true|yes|ja|tak|wahr|prawda|[x1✓y]");
    private static final Pattern NO = Pattern.compile("(?iu)false|no|nein|nie|falsch|fałsz|[0n]");
    private static final Pattern NEEDS_TRANSLATION = Pattern.compile("(?iu)translat(e|able|ion needed)");

    /** The names of free-text fields, such as a definition. A word like "forbidden" there is no status. */
    private static final Pattern PROSE =
            Pattern.compile("(?iu)defini\\w+|[ck]onte[xk]s?t|example|beispiel|przykład|explanation");

    private final Pattern words;

    TermStatus(String words) {
        this.words = Pattern.compile("(?iuU)(is )?(" + words + ")( ?term)?( admn sts)?!?");
    }

    /** Whether a translation is only a note that there is none, as "do not translate" is. "read-only" may be a real one. */
    static boolean saysUntranslated(String translation) {
        return !translation.matches("(?i)read.only")
                && UNTRANSLATED.words.matcher(translation).matches();
    }

    /**
     * The status that some fields give, either by a value, as in "status: forbidden", or by a name, as in "forbidden:
     * true".
     */
    static TermStatus of(Stream<Map.Entry<String, String>> fields) {
        List<TermStatus> said = fields.filter(
                        field -> !PROSE.matcher(field.getKey()).matches())
                .flatMap(field -> {
                    String value = field.getValue().strip();
                    return NO.matcher(value).matches()
                                    && NEEDS_TRANSLATION.matcher(field.getKey()).matches()
                            ? Stream.of(UNTRANSLATED)
                            : Stream.of((YES.matcher(value).matches() ? field.getKey() : value).split("[,;]"))
                                    .map(word -> word.replaceAll("[-_]", " ").strip())
                                    .flatMap(word -> Stream.of(values())
                                            .filter(status ->
                                                    status.words.matcher(word).matches()));
                })
                .toList();
        return Stream.of(FORBIDDEN, UNTRANSLATED, PREFERRED)
                .filter(said::contains)
                .findFirst()
                .orElse(ADMITTED);
    }
}
