package mostek.project.trials;

import java.util.function.Function;
import mostek.metrics.TranslationScores;

/**
 * One sentence before and after a change.
 *
 * @param reference its right translation; empty for a row of the document, which has none yet
 * @param pair the number of its pair, or 0
 */
public record TriedSentence(String source, String reference, int pair, String before, String after) {
    /** What the change does to a sentence. */
    public enum Effect {
        BETTER,
        WORSE,
        CHANGED,
        SAME
    }

    /** Judges the change by chrF. With an equal score or no reference, a different translation is only {@code CHANGED}. */
    public Effect effect() {
        if (before.equals(after) || reference.isEmpty()) {
            return before.equals(after) ? Effect.SAME : Effect.CHANGED;
        }
        Function<String, TranslationScores> scores = TranslationScores.against(reference);
        int order =
                Double.compare(scores.apply(after).chrF(), scores.apply(before).chrF());
        return order > 0 ? Effect.BETTER : order < 0 ? Effect.WORSE : Effect.CHANGED;
    }
}
