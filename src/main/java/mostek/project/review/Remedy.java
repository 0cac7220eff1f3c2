package mostek.project.review;

import java.util.List;
import mostek.project.contents.Edit;
import mostek.project.contents.Notes;
import mostek.rules.Review;

/**
 * Decisions that have been tried on a sentence, and what it then came out as.
 *
 * @param gain in chrF against the expected translation
 * @param right it is then the expected one
 */
public record Remedy(List<Review> decisions, String result, double gain, boolean right) {
    public Edit edit(Notes notes) {
        return notes.taking(decisions);
    }
}
