package mostek.translate.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mostek.language.synthesis.Word;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;

/** Chooses among pieces from left to right, and ranks them by the language model of lexemes. */
public final class Lattice {
    private static final int BEAM = 8;

    private final Knowledge knowledge;
    private List<Row> rows = List.of(new Row(List.of(), List.of(), 0, 0));

    /** {@code own} is the score without the language model. */
    private record Row(List<Piece> pieces, List<Word> words, double own, double score) {}

    /** One order of some places, each with the pieces that may fill it. */
    public record Order(List<List<Piece>> places, double score) {}

    public Lattice(Knowledge knowledge) {
        this.knowledge = knowledge;
    }

    public void add(List<Piece> choices) {
        rows = extended(rows, choices);
    }

    /** Adds the same places in whichever of these orders reads best. */
    public void addAnyOf(List<Order> orders) {
        List<Row> all = new ArrayList<>();
        for (Order order : orders) {
            List<Row> grown = rows.stream()
                    .map(row -> new Row(row.pieces, row.words, row.own + order.score(), row.score))
                    .toList();
            for (List<Piece> choices : order.places()) {
                grown = extended(grown, choices);
            }
            all.addAll(grown);
        }
        rows = pruned(all);
    }

    /** Best first. */
    public List<Draft> finish() {
        return pruned(rows.stream()
                        .map(row -> scored(row.pieces, row.words, row.own, true))
                        .toList())
                .stream()
                .map(row -> new Draft(row.pieces, row.score))
                .toList();
    }

    private List<Row> extended(List<Row> before, List<Piece> choices) {
        List<Row> after = new ArrayList<>();
        for (Piece piece : choices) {
            List<Word> added = piece.words();
            for (Row row : before) {
                List<Word> words = new ArrayList<>(row.words);
                words.addAll(added);
                after.add(scored(Match.plus(row.pieces, piece), words, row.own + piece.score(), false));
            }
        }
        return pruned(after);
    }

    private Row scored(List<Piece> pieces, List<Word> words, double own, boolean closes) {
        float[] features = new float[Feature.COUNT];
        knowledge.model().text().scoreLexemes(words, true, closes, features);
        return new Row(pieces, words, own, own + knowledge.weights().score(features));
    }

    private static List<Row> pruned(List<Row> all) {
        Set<List<Word>> seen = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(row -> -row.score))
                .filter(row -> seen.add(row.words))
                .limit(BEAM)
                .toList();
    }
}
