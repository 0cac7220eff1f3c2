package mostek.formats;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Languages;

/** Tells languages by their codes and names, and German, Polish and English text by its letters and small words. */
public final class LanguageSigns {
    private static final int MOST_TEXTS = 300;
    private static final Map<String, Pattern> SIGNS = Map.of(
            "de",
                    signs(
                            "der|die|das|den|dem|des|ein|eine|einen|und|ist|sind|nicht|sie|ich|mit|von|auf|wird|zu|im|oder|wenn",
                            "[äöüß]|sch|ung\\b|eit\\b"),
            "pl", signs("nie|jest|się|na|w|z|aby|lub|oraz|jak|czy|dla|od|po", "[ąćęłńśźż]|[crs]z[aeiouy]|j\\b|ow[aey]"),
            "en", signs("the|is|are|of|and|you|this|be|not|for|with", "ing\\b|th"));
    private static final Map<String, String> OLD_CODES = Map.of("ger", "de", "fre", "fr", "dut", "nl", "cze", "cs");

    private LanguageSigns() {}

    private static Pattern signs(String words, String letters) {
        return Pattern.compile("(?U)\\b(?:" + words + ")\\b|" + letters);
    }

    /** "de" for "DE-at", "de_DE.UTF-8" or "deu". */
    public static String primary(String code) {
        String first = code.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_.@].*", "");
        return first.length() != 3
                ? first
                : Stream.of(Locale.getISOLanguages())
                        .filter(two -> threeLetters(two).equals(first))
                        .findFirst()
                        .orElse(OLD_CODES.getOrDefault(first, first));
    }

    /** Whether a title is the language's code or name, perhaps with a word such as "text" or a region beside it. */
    public static boolean names(String title, String code) {
        List<String> words = List.of(title.toLowerCase(Locale.ROOT).split("[^\\p{L}]+"));
        Set<String> names = Stream.of("en", "de", "pl")
                .map(in -> Locale.forLanguageTag(code)
                        .getDisplayLanguage(Locale.forLanguageTag(in))
                        .toLowerCase(Locale.ROOT))
                .collect(toSet());
        return title.matches("\\p{Alpha}{2,3}([-_]\\p{Alnum}{2,4})*")
                ? primary(title).equals(code)
                : words.size() <= 3
                        && !title.matches(".*[.!?]")
                        && words.stream().anyMatch(word -> names.contains(word) || word.equals(code));
    }

    /** The signs of the language in the first texts, for each text. It is 0 for a language that has none. */
    public static double in(Stream<String> texts, String code) {
        Pattern signs = SIGNS.get(code);
        return signs == null
                ? 0
                : texts.limit(MOST_TEXTS)
                        .mapToLong(text -> signs.matcher(text.toLowerCase(Locale.ROOT))
                                .results()
                                .limit(3)
                                .count())
                        .average()
                        .orElse(0);
    }

    /** The language that the texts are clearly in, if any. */
    public static Optional<String> of(List<String> texts) {
        List<Map.Entry<String, Double>> ranked = SIGNS.keySet().stream()
                .sorted()
                .map(code -> Map.entry(code, in(texts.stream(), code)))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        return Optional.of(ranked.get(0))
                .filter(best -> best.getValue() >= 0.2
                        && best.getValue() > 2 * ranked.get(1).getValue())
                .map(Map.Entry::getKey);
    }

    /** Whether two lists of texts are clearly in each other's language. */
    public static boolean areSwapped(List<String> sources, List<String> targets, Languages languages) {
        double given = in(sources.stream(), languages.source()) + in(targets.stream(), languages.target());
        double swapped = in(targets.stream(), languages.source()) + in(sources.stream(), languages.target());
        return swapped * Math.min(sources.size(), MOST_TEXTS) >= 2 && swapped > 3 * given;
    }

    /** The code that FreeDict uses, such as {@code deu}. */
    public static String threeLetters(String code) {
        try {
            return Locale.forLanguageTag(code).getISO3Language();
        } catch (java.util.MissingResourceException unknown) {
            return code;
        }
    }
}
