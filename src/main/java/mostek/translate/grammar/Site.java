package mostek.translate.grammar;

import java.util.List;
import mostek.translate.model.Match;

/**
 * A stretch of the sentence that rules are wanted for.
 *
 * @param anchors the runs over it that the pairs have
 * @param isPhrase the source tree lets it be built of smaller parts
 */
public record Site(int start, int end, List<Match> anchors, boolean isPhrase) {
    boolean isWord() {
        return end - start == 1;
    }
}
