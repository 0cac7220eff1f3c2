package mostek.translate.engines;

import mostek.translate.LineTranslator;
import mostek.translate.patterns.PatternBase;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.steps.TrainingData;
import org.jspecify.annotations.Nullable;

/** Keeps the patterns between trainings, as a changed link changes no pattern. */
final class PatternTrainer implements Engine.Trainer {
    private @Nullable PatternBase patterns;

    @Override
    public LineTranslator train(Engine.Material material) {
        TrainingData data = material.data().get();
        if (patterns == null || !patterns.isOf(data.pairs(), material.options())) {
            patterns = new PatternBase(
                    data.pairs(), material.options(), data.model().synthesis());
        }
        return new PatternTranslator(data, patterns);
    }
}
