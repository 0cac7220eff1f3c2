package mostek.translate.grammar;

import java.util.List;
import mostek.translate.model.Match;
import org.jspecify.annotations.Nullable;

/**
 * Rival rules with the same slots.
 *
 * @param anchor the run that found them, if they come from the pairs
 * @param slots the stretch of the sentence for each slot
 */
public record Offer(List<Option> options, @Nullable Match anchor, List<Match.Stretch> slots) {
    static Offer of(List<Option> options) {
        return new Offer(options, null, List.of());
    }
}
