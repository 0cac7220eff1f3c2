package mostek.translate.grammar;

import java.util.List;
import mostek.translate.model.AnchorMatch;

/**
 * A stretch of the sentence that rules are wanted for.
 *
 * @param anchors the runs over it that the pairs have
 * @param isPhrase the source tree lets it be built of smaller parts
 */
public record SourceSpan(int start, int end, List<AnchorMatch> anchors, boolean isPhrase) {
    boolean isWord() {
        return end - start == 1;
    }
}
