package mostek.translate.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.synthesis.Concord;
import mostek.language.synthesis.Joint;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.Feature;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TargetModel;

/** Chooses among pieces from left to right, makes their endings agree, and ranks them by the language model. */
public final class Lattice {
    private static final int BEAM = 8;
    private final FeatureWeights weights;
    private final TargetModel.Scorer languageModel;
    private final Optional<Concord> agreement;
    private List<Row> rows = List.of(new Row(Draft.of(List.of(), 0), 0));

    /** {@code own} is the score without the language model. */
    private record Row(Draft draft, double own) {}

    /** One order of some places, each with the pieces that may fill it. */
    public record Order(List<List<Piece>> places, double score) {}

    public Lattice(Knowledge knowledge, List<SourceWord> sentence) {
        weights = knowledge.weights();
        languageModel = knowledge.model().text().scorer();
        agreement = knowledge.target().concord(sentence, true);
    }

    public void add(List<Piece> choices) {
        rows = extended(rows, choices);
    }

    /** Adds the same places in whichever of these orders reads best. */
    public void addAnyOf(List<Order> orders) {
        List<Row> all = new ArrayList<>();
        for (Order order : orders) {
            List<Row> grown = rows.stream()
                    .map(row -> new Row(row.draft(), row.own() + order.score()))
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
                        .map(row ->
                                scored(row.draft().pieces(), row.draft().words().toArray(Word[]::new), row.own(), true))
                        .toList())
                .stream()
                .map(Row::draft)
                .toList();
    }

    private List<Row> extended(List<Row> before, List<Piece> choices) {
        List<Row> after = new ArrayList<>();
        for (Row row : before) {
            int seam = row.draft().words().size();
            List<Integer> known = row.draft().origins();
            for (Piece piece : choices) {
                List<Piece> pieces = Stream.concat(row.draft().pieces().stream(), Stream.of(piece))
                        .toList();
                Word[] words = Stream.concat(row.draft().words().stream(), piece.words().stream())
                        .toArray(Word[]::new);
                int[] origins = Stream.concat(known.stream(), piece.origins().stream())
                        .mapToInt(origin -> origin)
                        .toArray();
                List<Joint> joints = agreement
                        .filter(any -> seam > 0 && seam < words.length)
                        .map(rules -> rules.join(Joint.of(words), origins, seam, words.length))
                        .orElse(List.of(Joint.of(words)));
                joints.forEach(joint ->
                        after.add(scored(pieces, joint.words(), row.own() + piece.score() + cost(joint), false)));
            }
        }
        return pruned(after);
    }

    private double cost(Joint joint) {
        float[] features = new float[Feature.COUNT];
        features[Feature.INFLECTED.slot] = joint.repair() == null ? 0 : 1;
        features[Feature.CLASHES.slot] = joint.clash() == null ? 0 : 1;
        features[Feature.DOUBTS.slot] = joint.doubts();
        return weights.score(features);
    }

    private Row scored(List<Piece> pieces, Word[] words, double own, boolean closes) {
        float[] features = new float[Feature.COUNT];
        languageModel.score(words, true, closes, features);
        return new Row(new Draft(pieces, List.of(words), own + weights.score(features)), own);
    }

    private static List<Row> pruned(List<Row> all) {
        Set<List<Word>> seen = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(row -> -row.draft().score()))
                .filter(row -> seen.add(row.draft().words()))
                .limit(BEAM)
                .toList();
    }
}
