package mostek.translate.grammar;

import java.util.List;
import mostek.translate.model.AnchorMatch;

/**
 * A span of the sentence for which the chart requests options.
 *
 * @param anchors the anchors over exactly this span that occur in the pairs
 * @param isPhrase whether the source tree lets the span be built from smaller ones
 */
public record ChartSpan(int start, int end, List<AnchorMatch> anchors, boolean isPhrase) {
    boolean isWord() {
        return end - start == 1;
    }
}
