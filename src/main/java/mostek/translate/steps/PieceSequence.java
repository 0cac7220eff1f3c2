package mostek.translate.steps;

import java.util.Collections;
import java.util.List;
import mostek.language.synthesis.Word;

/** Pieces in target order. */
public record PieceSequence(List<TargetPiece> pieces, double score) {
    public List<Word> words() {
        return pieces.stream().flatMap(piece -> piece.words().stream()).toList();
    }

    /** For each word, the piece that it came with. */
    public List<TargetPiece> owners() {
        return pieces.stream()
                .flatMap(piece -> Collections.nCopies(piece.ruleWords().size(), piece).stream())
                .toList();
    }

    public List<Integer> origins() {
        return pieces.stream().flatMap(piece -> piece.origins().stream()).toList();
    }
}
