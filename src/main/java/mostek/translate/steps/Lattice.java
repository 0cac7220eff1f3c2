package mostek.translate.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mostek.language.synthesis.Word;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.ScoreFeature;

/** A beam search that chooses among pieces from left to right, and ranks them by the language model of lexemes. */
public final class Lattice {
    private static final int BEAM = 8;

    private final TrainingData data;
    private List<PartialPath> paths = List.of(new PartialPath(List.of(), List.of(), 0, 0));

    /** A prefix of the translation. {@code own} is its score without the language model. */
    private record PartialPath(List<TargetPiece> pieces, List<Word> words, double own, double score) {}

    /** One order of some output positions, each with the pieces that may fill it. */
    public record Order(List<List<TargetPiece>> places, double score) {}

    public Lattice(TrainingData data) {
        this.data = data;
    }

    public void add(List<TargetPiece> choices) {
        paths = extended(paths, choices);
    }

    /** Appends some positions in each of these orders, and keeps the best paths. */
    public void addAnyOf(List<Order> orders) {
        List<PartialPath> all = new ArrayList<>();
        for (Order order : orders) {
            List<PartialPath> grown = paths.stream()
                    .map(path -> new PartialPath(path.pieces, path.words, path.own + order.score(), path.score))
                    .toList();
            for (List<TargetPiece> choices : order.places()) {
                grown = extended(grown, choices);
            }
            all.addAll(grown);
        }
        paths = pruned(all);
    }

    /** The complete paths, best first. */
    public List<PieceSequence> finish() {
        return pruned(paths.stream()
                        .map(path -> scored(path.pieces, path.words, path.own, true))
                        .toList())
                .stream()
                .map(path -> new PieceSequence(path.pieces, path.score))
                .toList();
    }

    private List<PartialPath> extended(List<PartialPath> before, List<TargetPiece> choices) {
        List<PartialPath> after = new ArrayList<>();
        for (TargetPiece piece : choices) {
            List<Word> added = piece.words();
            for (PartialPath path : before) {
                List<Word> words = new ArrayList<>(path.words);
                words.addAll(added);
                after.add(scored(AnchorMatch.plus(path.pieces, piece), words, path.own + piece.score(), false));
            }
        }
        return pruned(after);
    }

    private PartialPath scored(List<TargetPiece> pieces, List<Word> words, double own, boolean closes) {
        float[] features = new float[ScoreFeature.COUNT];
        data.model().languageModel().scoreLexemes(words, true, closes, features);
        return new PartialPath(pieces, words, own, own + data.weights().score(features));
    }

    private static List<PartialPath> pruned(List<PartialPath> all) {
        Set<List<Word>> seen = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(path -> -path.score))
                .filter(path -> seen.add(path.words))
                .limit(BEAM)
                .toList();
    }
}
