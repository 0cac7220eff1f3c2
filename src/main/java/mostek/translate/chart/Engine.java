package mostek.translate.chart;

import java.util.Set;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Model;
import mostek.translate.model.Part;

/** A model with the weights of its features, and the parts that are switched off. */
public record Engine(Model model, FeatureWeights weights, Set<Part> without) {
    boolean uses(Part part) {
        return !without.contains(part);
    }
}
