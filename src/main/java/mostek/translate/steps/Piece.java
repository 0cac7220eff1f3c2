package mostek.translate.steps;

import java.util.Collections;
import java.util.List;
import mostek.language.synthesis.Word;

/**
 * Target words that one step supplies, perhaps none.
 *
 * @param origins for each word, the position of the source word that it translates, or -1
 * @param unknown it is a source word that stays for want of a translation
 */
public record Piece(List<Word> words, List<Integer> origins, double score, boolean unknown, Step step) {
    public static Piece of(List<Word> words, int origin, Step step) {
        return new Piece(words, Collections.nCopies(words.size(), origin), 0, false, step);
    }

    public Piece with(Step other) {
        return new Piece(words, origins, score, unknown, other);
    }
}
