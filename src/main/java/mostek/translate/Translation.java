package mostek.translate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A translated line.
 *
 * @param score higher is better
 * @param partial true when something is missing: a word passed through, or the line came out in fragments
 * @param features the parts of the score, by name, before weighting
 */
public record Translation(List<Written> words, double score, boolean partial, Map<String, Float> features) {
    /**
     * An output word; an unknown one is a source word that passed through untranslated.
     *
     * @param index its place among the words that the engine made, of which the writer may drop some
     */
    public record Written(String text, boolean spaceBefore, boolean unknown, int index) {}

    public Translation {
        words = List.copyOf(words);
    }

    /** The parts one after another, as a partial translation. */
    public static Translation joined(List<Translation> parts) {
        List<Written> words = new ArrayList<>();
        Map<String, Float> features = new LinkedHashMap<>();
        for (Translation part : parts) {
            int first = words.size();
            part.words.forEach(word -> words.add(new Written(
                    word.text, words.size() == first ? first > 0 : word.spaceBefore, word.unknown, words.size())));
            part.features.forEach((name, value) -> features.merge(name, value, Float::sum));
        }
        return new Translation(
                words, parts.stream().mapToDouble(Translation::score).sum(), true, features);
    }

    public String text() {
        return text(UnaryOperator.identity());
    }

    public String text(UnaryOperator<String> markUnknown) {
        return words.stream()
                .map(word -> (word.spaceBefore() ? " " : "")
                        + (word.unknown() ? markUnknown.apply(word.text()) : word.text()))
                .collect(joining());
    }

    public List<String> unknownWords() {
        return words.stream().filter(Written::unknown).map(Written::text).toList();
    }
}
