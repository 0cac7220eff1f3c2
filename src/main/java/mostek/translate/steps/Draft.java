package mostek.translate.steps;

import java.util.Collections;
import java.util.List;
import mostek.language.synthesis.Word;

/**
 * Pieces in target order.
 *
 * @param words those of the pieces, perhaps in other forms
 */
public record Draft(List<Piece> pieces, List<Word> words, double score) {
    public static Draft of(List<Piece> pieces, double score) {
        return new Draft(
                pieces, pieces.stream().flatMap(piece -> piece.words().stream()).toList(), score);
    }

    /** For each word, the piece that it came with. */
    public List<Piece> owners() {
        return pieces.stream()
                .flatMap(piece -> Collections.nCopies(piece.words().size(), piece).stream())
                .toList();
    }

    public List<Integer> origins() {
        return pieces.stream().flatMap(piece -> piece.origins().stream()).toList();
    }
}
