package mostek.translate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A translated line.
 *
 * @param score a log probability: higher is better
 * @param partial true when nothing covered the whole sentence, and this is a sequence of fragments
 */
public record Translation(List<Word> words, double score, boolean partial) {

    /** An output word; an unknown one is a source word that passed through untranslated. */
    public record Word(String text, boolean spaceBefore, boolean unknown) {}

    public Translation {
        words = List.copyOf(words);
    }

    /** The parts one after another, as a partial translation. */
    public static Translation joined(List<Translation> parts) {
        List<Word> words = new ArrayList<>();
        for (Translation part : parts) {
            int first = words.size();
            for (Word word : part.words) {
                words.add(words.size() == first ? new Word(word.text, first > 0, word.unknown) : word);
            }
        }
        return new Translation(
                words, parts.stream().mapToDouble(Translation::score).sum(), true);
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
        return words.stream().filter(Word::unknown).map(Word::text).toList();
    }
}
