package mostek.project.remedies;

import mostek.project.trials.Trial;

/**
 * A change that has been tried on a sentence, and on the other sentences that it affects.
 *
 * @param result the sentence's translation after the change
 * @param right whether that is the expected translation
 */
public record Remedy(ProposedChange change, String result, boolean right, Trial trial) {
    public boolean isHarmless() {
        return trial.worseCount() == 0;
    }
}
