package mostek.translate.steps;

import java.util.List;
import java.util.Map;
import mostek.language.Language;
import mostek.language.synthesis.Word;
import mostek.rules.Reviews;
import mostek.translate.model.AnalysedPair;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;

/**
 * What an engine can learn from.
 *
 * @param model the chart engine's model, for its language model, dictionaries and single words
 * @param monolingualText target sentences beyond the pairs
 * @param multiwords the written source tokens that the corpus splits, with their words
 * @param usesMemory whether the translation memory is used
 */
public record TrainingData(
        List<AnalysedPair> pairs,
        TranslationModel model,
        FeatureWeights weights,
        List<Word[]> monolingualText,
        Map<String, List<String>> multiwords,
        Reviews reviews,
        boolean usesMemory) {
    public Language source() {
        return model.languages().source();
    }
}
