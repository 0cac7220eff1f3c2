package mostek.translate.decoder;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.translate.comparison.Mismatch;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ScoreGroup;

/** Says how a translation that the rules can make has lost to the best one. */
final class LossExplanation {
    static final float NOTICEABLE = 0.05f;

    private static final int MOST_GROUPS = 3;

    private LossExplanation() {}

    static String ofWords(List<DiagnosedMismatch> mismatches) {
        if (mismatches.isEmpty()) {
            return tr("It differs only in its spaces or capitals.");
        }
        Mismatch first = mismatches.get(0).mismatch();
        String won = Wording.quoted(Mismatch.spell(first.given()));
        String lost = Wording.quoted(Mismatch.spell(first.wanted()));
        String verdict = first.kind() == Mismatch.Kind.ORDER
                ? tr("{0} is put in another place.", won)
                : first.given().isEmpty()
                        ? tr("{0} is left out.", lost)
                        : first.wanted().isEmpty()
                                ? tr("{0} is added.", won)
                                : first.kind() == Mismatch.Kind.ENDING
                                        ? tr("The form {0} won over {1}.", won, lost)
                                        : tr("{0} won over {1}.", won, lost);
        return verdict + " " + mismatches.get(0).cause()
                + (mismatches.size() > 1
                        ? " " + tr("It differs in {0} more {0|place|places}.", mismatches.size() - 1)
                        : "");
    }

    /** The groups of features that the expected translation lost most on. */
    static String ofScores(FeatureWeights weights, Reranker.Result best, Reranker.Result wanted) {
        Map<ScoreGroup, Float> behind = ScoreGroup.sum(weights.parts(best.features()));
        ScoreGroup.sum(weights.parts(wanted.features()))
                .forEach((group, value) -> behind.merge(group, -value, Float::sum));
        List<Map.Entry<ScoreGroup, Float>> worstFirst = behind.entrySet().stream()
                .sorted(Map.Entry.<ScoreGroup, Float>comparingByValue().reversed())
                .toList();
        return IntStream.range(0, Math.min(MOST_GROUPS, worstFirst.size()))
                .filter(i -> i == 0 || worstFirst.get(i).getValue() > NOTICEABLE)
                .mapToObj(worstFirst::get)
                .map(loss -> loss.getKey().title() + " (" + number(loss.getValue()) + ")")
                .collect(joining(", "));
    }

    static String number(double value) {
        return String.format(Texts.locale(), "%.1f", value);
    }
}
