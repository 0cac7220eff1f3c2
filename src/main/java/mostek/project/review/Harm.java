package mostek.project.review;

import java.util.Set;
import mostek.corpus.Pair;
import mostek.formats.TokenizedText;
import mostek.metrics.Difference;
import mostek.rules.SourcedRule;

/**
 * What a rule does to the project's own sentences, each translated as if it were new.
 *
 * @param weight higher for more harm
 * @param spoiled the sentences that come nearer to their pairs' translations without it
 * @param worst the one that gains most
 */
public record Harm(SourcedRule rule, double weight, int spoiled, Trial worst) {
    /** A sentence before and after a rule's rejection, with the chrF that this gains, weighted by its length. */
    public record Trial(Pair pair, Set<Integer> leftOut, String before, String after, double gain) {}

    /** "plik → folder", for the worst sentence. */
    public String change() {
        return Difference.describe(TokenizedText.split(worst.before), TokenizedText.split(worst.after));
    }
}
