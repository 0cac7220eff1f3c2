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
 * @param earlier by their source
 */
public record Comparison(Evaluation now, Map<String, Evaluation.Row> earlier) {
    /** {@code translations} are the earlier ones by their source. They are scored against today's references. */
    static Comparison of(Evaluation now, Map<String, String> translations) {
        Map<String, Evaluation.Row> earlier = new HashMap<>();
        now.rows()
                .forEach(row -> Optional.ofNullable(translations.get(row.source()))
                        .ifPresent(text -> earlier.put(
                                row.source(),
                                Evaluation.Row.of(
                                        new PairTable.Row(row.source(), row.reference(), 0), text, List.of()))));
        return new Comparison(now, earlier);
    }

    /** The earlier translation, if it was another. */
    public Optional<Evaluation.Row> before(Evaluation.Row row) {
        return Optional.ofNullable(earlier.get(row.source()))
                .filter(old -> !old.translation().equals(row.translation()));
    }

    /** In chrF. */
    public double gainOf(Evaluation.Row row) {
        return before(row).map(old -> row.scores().chrF() - old.scores().chrF()).orElse(0.0);
    }

    public double gain() {
        List<Evaluation.Row> shared = now.rows().stream()
                .filter(row -> earlier.containsKey(row.source()))
                .toList();
        return new Evaluation(shared).scores().chrF()
                - new Evaluation(shared.stream()
                                .map(row -> before(row).orElse(row))
                                .toList())
                        .scores()
                        .chrF();
    }

    /** Those that gained most first. */
    public List<Evaluation.Row> better() {
        return changed(1);
    }

    public List<Evaluation.Row> worse() {
        return changed(-1);
    }

    private List<Evaluation.Row> changed(int sign) {
        return now.rows().stream()
                .filter(row -> sign * gainOf(row) > 0)
                .sorted(Comparator.comparingDouble(row -> -sign * gainOf(row)))
                .toList();
    }
}
