package mostek.metrics;

import java.util.List;
import java.util.Locale;
import mostek.corpus.Alignment;
import mostek.corpus.Link;

/** Counts for the alignment error rate (Och and Ney 2003). Every found link counts, sure or possible. */
public record AlignmentErrors(int found, int sure, int foundSure, int foundPossible) {
    public static AlignmentErrors of(List<Alignment> gold, List<Alignment> found) {
        int[] counts = new int[4];
        for (int i = 0; i < gold.size(); i++) {
            Alignment sure = gold.get(i).sureOnly();
            counts[1] += sure.links().size();
            for (Link link : found.get(i).links()) {
                counts[0]++;
                counts[2] += sure.joins(link) ? 1 : 0;
                counts[3] += gold.get(i).joins(link) ? 1 : 0;
            }
        }
        return new AlignmentErrors(counts[0], counts[1], counts[2], counts[3]);
    }

    /** The alignment error rate, in percent. */
    public double rate() {
        return found + sure == 0 ? 0 : 100 - 100.0 * (foundSure + foundPossible) / (found + sure);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "AER %.1f precision %.1f recall %.1f",
                rate(),
                100.0 * foundPossible / Math.max(1, found),
                100.0 * foundSure / Math.max(1, sure));
    }
}
