package mostek.translate.grammar;

import java.util.List;
import mostek.translate.model.AnchorMatch;
import org.jspecify.annotations.Nullable;

/**
 * Rival rules with the same slots.
 *
 * @param anchor the run that found them, if they come from the pairs
 * @param slots the stretch of the sentence for each slot
 */
public record OptionGroup(
        List<TranslationOption> options, @Nullable AnchorMatch anchor, List<AnchorMatch.Stretch> slots) {
    static OptionGroup of(List<TranslationOption> options) {
        return new OptionGroup(options, null, List.of());
    }
}
