package mostek.project.remedies;

import mostek.project.trials.Trial;

/**
 * A change that has been tried on a sentence, and on the others that it touches.
 *
 * @param result what the sentence then comes out as
 * @param right it is then the expected one
 */
public record Remedy(ProposedChange change, String result, boolean right, Trial trial) {
    public boolean isHarmless() {
        return trial.harms() == 0;
    }
}
