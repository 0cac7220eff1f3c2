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

/**
 * Recognises language codes and names, and detects German, Polish and English text by typical letters and function
 * words.
 */
public final class LanguageDetector {
    private static final int MOST_TEXTS = 300;
    private static final Map<String, Pattern> MARKERS = Map.of(
            "de",
                    markers(
                            "der|die|das|den|dem|des|ein|eine|einen|und|ist|sind|nicht|sie|ich|mit|von|auf|wird|zu|im|oder|wenn",
                            "[äöüß]|sch|ung\\b|eit\\b"),
            "pl",
                    markers(
                            "nie|jest|się|na|w|z|aby|lub|oraz|jak|czy|dla|od|po",
                            "[ąćęłńśźż]|[crs]z[aeiouy]|j\\b|ow[aey]"),
            "en", markers("the|is|are|of|and|you|this|be|not|for|with", "ing\\b|th"));
    private static final Map<String, String> OLD_CODES = Map.of("ger", "de", "fre", "fr", "dut", "nl", "cze", "cs");

    private LanguageDetector() {}

    private static Pattern markers(String words, String letters) {
        return Pattern.compile("(?U)\\b(?:" + words + ")\\b|" + letters);
    }

    /** The two-letter code of a language tag: "de" for "DE-at", "de_DE.UTF-8" or "deu". */
    public static String primaryCode(String code) {
        String first = code.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_.@].*", "");
        return first.length() != 3
                ? first
                : Stream.of(Locale.getISOLanguages())
                        .filter(two -> threeLetterCode(two).equals(first))
                        .findFirst()
                        .orElse(OLD_CODES.getOrDefault(first, first));
    }

    /** Whether a title is the language's code or name, perhaps with a word such as "text" or a region beside it. */
    public static boolean isNameOf(String title, String code) {
        List<String> words = List.of(title.toLowerCase(Locale.ROOT).split("[^\\p{L}]+"));
        Set<String> names = Stream.of("en", "de", "pl")
                .map(in -> Locale.forLanguageTag(code)
                        .getDisplayLanguage(Locale.forLanguageTag(in))
                        .toLowerCase(Locale.ROOT))
                .collect(toSet());
        return title.matches("\\p{Alpha}{2,3}([-_]\\p{Alnum}{2,4})*")
                ? primaryCode(title).equals(code)
                : words.size() <= 3
                        && !title.matches(".*[.!?]")
                        && words.stream().anyMatch(word -> names.contains(word) || word.equals(code));
    }

    /**
     * The mean number of the language's typical words and letters in a text, counting at most three in each. It is 0
     * for a language that cannot be detected.
     */
    public static double score(Stream<String> texts, String code) {
        Pattern markers = MARKERS.get(code);
        return markers == null
                ? 0
                : texts.limit(MOST_TEXTS)
                        .mapToLong(text -> markers.matcher(text.toLowerCase(Locale.ROOT))
                                .results()
                                .limit(3)
                                .count())
                        .average()
                        .orElse(0);
    }

    /** The language that the texts are clearly in, if any. */
    public static Optional<String> detect(List<String> texts) {
        List<Map.Entry<String, Double>> ranked = MARKERS.keySet().stream()
                .sorted()
                .map(code -> Map.entry(code, score(texts.stream(), code)))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        return Optional.of(ranked.get(0))
                .filter(best -> best.getValue() >= 0.2
                        && best.getValue() > 2 * ranked.get(1).getValue())
                .map(Map.Entry::getKey);
    }

    /** Whether the sources are clearly in the target language, and the targets in the source language. */
    public static boolean areSwapped(List<String> sources, List<String> targets, Languages languages) {
        double given = score(sources.stream(), languages.source()) + score(targets.stream(), languages.target());
        double swapped = score(targets.stream(), languages.source()) + score(sources.stream(), languages.target());
        return swapped * Math.min(sources.size(), MOST_TEXTS) >= 2 && swapped > 3 * given;
    }

    /** A language's three-letter code, such as {@code deu}, which FreeDict uses. */
    public static String threeLetterCode(String code) {
        try {
            return Locale.forLanguageTag(code).getISO3Language();
        } catch (java.util.MissingResourceException unknown) {
            return code;
        }
    }
}
