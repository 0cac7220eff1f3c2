package mostek.formats.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.LanguageDetector;

/** What the title of a column says about it. */
final class ColumnTitles {
    private static final Pattern SOURCE = Pattern.compile("source|src|quell.*|ausgangs.*|źród.*|oryginał|original.*");
    private static final Pattern TARGET =
            Pattern.compile("target|tgt|trg|ziel.*|translation|translated|übersetzung|tłumaczenie|docelowy");
    private static final Pattern METADATA = Pattern.compile(
            "u?id|key|schlüssel|klucz|nr|no|lp|index|code|url|file|datei|plik|status|state|author|autor|date|datum"
                    + "|comments?|kommentare?|komentarze?|notes?|notiz(en)?|(an|be)merkung(en)?|uwag[ai]|remarks?|[ck]ontext|kontekst|description|approved|score|licen[cs]e");
    private static final Pattern GENERAL = Pattern.compile(
            "text|tekst|sentence|satz|zdanie|segment|string|col(umn)?|spalte|kolumna|field|feld|lang|[abl]");

    /**
     * How well a title fits a side, worst first: not at all, by its role ("source"), with a language among other words
     * ("text_de"), or as the language alone ("de").
     */
    enum Fit {
        NONE,
        ROLE,
        LANGUAGE,
        EXACT
    }

    private ColumnTitles() {}

    private static List<String> wordsOf(String title) {
        return title.length() > 60 || title.matches(".*[.!?]")
                ? List.of()
                : Stream.of(title.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList();
    }

    static Fit fit(String title, String language, boolean isSource) {
        List<String> words = wordsOf(title);
        if (LanguageDetector.isNameOf(title, language)
                || (words.size() <= 3
                        && !title.contains(" ")
                        && words.stream().anyMatch(word -> LanguageDetector.isNameOf(word, language)))) {
            return words.size() == 1 || title.matches("\\p{Alpha}{2,3}[-_]\\p{Alpha}{2}") ? Fit.EXACT : Fit.LANGUAGE;
        }
        // A heading such as "Quelle wählen" is no title.
        return words.size() <= 3
                        && words.stream().anyMatch((isSource ? SOURCE : TARGET).asMatchPredicate())
                        && (!title.contains(" ")
                                || words.stream()
                                        .allMatch(word -> Stream.of(SOURCE, TARGET, METADATA, GENERAL)
                                                        .anyMatch(kind -> kind.matcher(word)
                                                                .matches())
                                                || word.matches("language|sprache|term|język")))
                ? Fit.ROLE
                : Fit.NONE;
    }

    /** Whether the title names metadata, such as an id or a comment. */
    static boolean isMetadata(String title) {
        List<String> words = wordsOf(title);
        return words.size() <= 3 && words.stream().anyMatch(METADATA.asMatchPredicate());
    }

    /**
     * Whether the title is a generic one, such as "text_1" or "Spalte B", which says nothing of the column's language.
     */
    static boolean isGeneric(String title) {
        List<String> words = wordsOf(title);
        return !words.isEmpty()
                && (title.matches("\\p{Alpha}+(_\\p{Alnum}+)+")
                        || ((words.size() == 2 || title.matches(".*\\d"))
                                && words.stream().allMatch(GENERAL.asMatchPredicate())));
    }
}
