package mostek.translate.grammar;

import java.util.List;
import mostek.corpus.Span;
import mostek.translate.model.AnchorMatch;
import org.jspecify.annotations.Nullable;

/**
 * Competing translation options for one span, all with the same slots.
 *
 * @param anchor the anchor that found the options, if they come from the pairs
 * @param slots the span of the sentence that fills each slot
 */
public record OptionGroup(
        List<TranslationOption> options, @Nullable AnchorMatch anchor, List<Span> slots) {
    static OptionGroup of(List<TranslationOption> options) {
        return new OptionGroup(options, null, List.of());
    }
}
