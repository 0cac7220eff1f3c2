package mostek.translate.engines;

import mostek.translate.LineTranslator;
import mostek.translate.patterns.PatternBase;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.steps.Knowledge;
import org.jspecify.annotations.Nullable;

/** Keeps the patterns between trainings, as a changed link changes none. */
final class PatternTrainer implements Engine.Trainer {
    private @Nullable PatternBase patterns;

    @Override
    public LineTranslator train(Engine.Material material) {
        Knowledge knowledge = material.knowledge().get();
        if (patterns == null || !patterns.isOf(knowledge.pairs(), material.options())) {
            patterns = new PatternBase(
                    knowledge.pairs(), material.options(), knowledge.model().synthesis());
        }
        return new PatternTranslator(knowledge, patterns);
    }
}
