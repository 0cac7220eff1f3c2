package mostek.ui.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.learning.TestSet;
import mostek.translate.LineTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternMeasures;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.tuning.Evaluation;

/**
 * How one engine did on a test set. It includes the number of training pairs, and the p-value of the difference in chrF
 * from the chosen engine, which is empty for that engine itself.
 *
 * @param seconds the time spent on translating, without training
 */
record EngineScore(
        Engine engine,
        TestSet set,
        int trainingPairs,
        Evaluation evaluation,
        double seconds,
        Optional<PatternMeasures> measures,
        OptionalDouble pValue) {
    static EngineScore of(Learning learning, TestSet set, Engine kind, PatternOptions options, Progress progress) {
        progress.report("", 0);
        LineTranslator translator = learning.translators().of(kind, options, set.inProject());
        long start = System.nanoTime();
        Evaluation evaluation = set.evaluate(translator, progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        return new EngineScore(
                kind,
                set,
                set.training(learning.project(), kind).size(),
                evaluation,
                seconds,
                translator instanceof PatternTranslator patterns
                        ? Optional.of(PatternMeasures.of(patterns, set.pairs()))
                        : Optional.empty(),
                OptionalDouble.empty());
    }

    EngineScore withPValueAgainst(Evaluation chosen) {
        return new EngineScore(
                engine,
                set,
                trainingPairs,
                evaluation,
                seconds,
                measures,
                OptionalDouble.of(evaluation.pValueAgainst(chosen)));
    }
}
