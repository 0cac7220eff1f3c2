package mostek.translate.model;

import java.util.List;
import mostek.language.synthesis.SourceWord;
import mostek.support.Recent;

/**
 * Stores a pair's source words compactly. Equal words are shared between pairs, and only their positions are kept for
 * each pair.
 */
final class SourceColumns {
    private static final Recent<UnplacedWord, SourceWord> SHARED = new Recent<>(17, UnplacedWord::bare);
    private static final int COLUMNS = 3;

    private final SourceWord[] words;

    /** Three numbers for each word: its head, its written position and its antecedent. */
    private final short[] positions;

    SourceColumns(List<SourceWord> sentence) {
        words = new SourceWord[sentence.size()];
        positions = new short[COLUMNS * words.length];
        for (int at = 0; at < words.length; at++) {
            SourceWord word = sentence.get(at);
            words[at] = SHARED.of(new UnplacedWord(word));
            positions[COLUMNS * at] = (short) word.head();
            positions[COLUMNS * at + 1] = (short) word.place();
            positions[COLUMNS * at + 2] = (short) word.refersTo();
        }
    }

    /** Rebuilds the words with their positions, in a new array on each call. */
    SourceWord[] words() {
        SourceWord[] placed = new SourceWord[words.length];
        for (int at = 0; at < placed.length; at++) {
            placed[at] =
                    words[at].placed(positions[COLUMNS * at], positions[COLUMNS * at + 1], positions[COLUMNS * at + 2]);
        }
        return placed;
    }
}
