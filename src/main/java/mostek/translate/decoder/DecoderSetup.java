package mostek.translate.decoder;

import java.util.Set;
import mostek.rules.Reviews;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Model;
import mostek.translate.model.Part;

/**
 * A model with all that steers its search.
 *
 * @param without the parts that are switched off
 * @param beam how many translations a cell keeps; the other bounds of the search follow it
 */
public record DecoderSetup(Model model, FeatureWeights weights, Set<Part> without, Reviews reviews, int beam) {
    public static final int USUAL_BEAM = 8;
    public static final int WIDEST_BEAM = 80;

    public DecoderSetup(Model model, FeatureWeights weights) {
        this(model, weights, Set.of(), Reviews.NONE, USUAL_BEAM);
    }

    public DecoderSetup with(Reviews other) {
        return new DecoderSetup(model, weights, without, other, beam);
    }

    boolean uses(Part part) {
        return !without.contains(part);
    }
}
