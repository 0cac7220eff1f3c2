package mostek.project.scores;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.formats.tables.PairTable;
import mostek.translate.tuning.Evaluation;

/**
 * An evaluation beside an earlier one, on the sentences that both have.
 *
 * @param earlier the earlier run's sentences by their source text
 */
public record EvaluationComparison(Evaluation now, Map<String, Evaluation.ScoredSentence> earlier) {
    /** {@code translations} are the earlier run's, by their source text. They are scored against the current references. */
    static EvaluationComparison of(Evaluation now, Map<String, String> translations) {
        Map<String, Evaluation.ScoredSentence> earlier = new HashMap<>();
        now.rows()
                .forEach(row -> Optional.ofNullable(translations.get(row.source()))
                        .ifPresent(text -> earlier.put(
                                row.source(),
                                Evaluation.ScoredSentence.of(
                                        new PairTable.RawPair(row.source(), row.reference(), 0), text, List.of()))));
        return new EvaluationComparison(now, earlier);
    }

    /** The earlier translation of a sentence, if it was different. */
    public Optional<Evaluation.ScoredSentence> before(Evaluation.ScoredSentence row) {
        return Optional.ofNullable(earlier.get(row.source()))
                .filter(old -> !old.translation().equals(row.translation()));
    }

    /** How much a sentence has gained since the earlier run, in chrF. */
    public double gainOf(Evaluation.ScoredSentence row) {
        return before(row).map(old -> row.scores().chrF() - old.scores().chrF()).orElse(0.0);
    }

    public double gain() {
        List<Evaluation.ScoredSentence> shared = now.rows().stream()
                .filter(row -> earlier.containsKey(row.source()))
                .toList();
        return new Evaluation(shared).scores().chrF()
                - new Evaluation(shared.stream()
                                .map(row -> before(row).orElse(row))
                                .toList())
                        .scores()
                        .chrF();
    }

    /** The sentences that improved, with the largest gain first. */
    public List<Evaluation.ScoredSentence> better() {
        return changed(1);
    }

    public List<Evaluation.ScoredSentence> worse() {
        return changed(-1);
    }

    private List<Evaluation.ScoredSentence> changed(int sign) {
        return now.rows().stream()
                .filter(row -> sign * gainOf(row) > 0)
                .sorted(Comparator.comparingDouble(row -> -sign * gainOf(row)))
                .toList();
    }
}
