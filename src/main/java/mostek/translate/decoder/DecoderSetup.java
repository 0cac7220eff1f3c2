package mostek.translate.decoder;

import java.util.Set;
import mostek.rules.Reviews;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;

/**
 * A model with the weights, reviews and options of its search.
 *
 * @param without the parts that are switched off
 * @param beam how many translations a cell keeps; the other bounds of the search follow it
 */
public record DecoderSetup(
        TranslationModel model, FeatureWeights weights, Set<EnginePart> without, Reviews reviews, int beam) {
    public static final int USUAL_BEAM = 8;
    public static final int WIDEST_BEAM = 80;

    public DecoderSetup(TranslationModel model, FeatureWeights weights) {
        this(model, weights, Set.of(), Reviews.NONE, USUAL_BEAM);
    }

    public DecoderSetup with(Reviews other) {
        return new DecoderSetup(model, weights, without, other, beam);
    }

    boolean uses(EnginePart part) {
        return !without.contains(part);
    }
}
