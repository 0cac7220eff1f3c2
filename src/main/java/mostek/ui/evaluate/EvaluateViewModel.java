package mostek.ui.evaluate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.learning.TestSet;
import mostek.project.scores.EvaluationComparison;
import mostek.project.scores.ScoreHistory;
import mostek.project.scores.ScorePoint;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.tuning.Evaluation;
import mostek.ui.common.TaskRunner;

/**
 * The runs of the Evaluate screen. A run scores the chosen engine first, then perhaps the other engines, and last each
 * engine on fewer pairs, for the learning curve.
 */
final class EvaluateViewModel {
    private static final int MOST_UNKNOWN_WORDS = 24;

    private final Learning learning;
    private final ScoreHistory history;
    private final TaskRunner tasks;
    private final View view;

    /** A task stays here until it is done, so that a run can go on after a visit to another screen. */
    private final Deque<Runnable> pending = new ArrayDeque<>();

    private boolean isScored;

    /** What to evaluate. {@code setName} is the test set's name in the {@link ScoreHistory}. */
    record Run(String setName, Supplier<TestSet> testSet, Engine engine, PatternOptions options, boolean allEngines) {}

    /** Shows the results as they come. */
    interface View {
        /** Reports progress from 0 to 1, or 0 if it is unknown. It is called from a background thread. */
        void progressed(double share);

        void scoredChosenEngine(EngineScore score);

        /** Called for each engine, the chosen one too. */
        void scored(EngineScore score);

        void comparedWithLastRun(Optional<EvaluationComparison> comparison);

        void foundCurvePoint(Engine engine, int pairs, double chrF);
    }

    EvaluateViewModel(Learning learning, ScoreHistory history, TaskRunner tasks, View view) {
        this.learning = learning;
        this.history = history;
        this.tasks = tasks;
        this.view = view;
    }

    /** Whether the results in view still hold, so that the run can be resumed and need not be started again. */
    boolean isScored() {
        return isScored;
    }

    void markStale() {
        isScored = false;
        pending.clear();
    }

    void start(Run run) {
        markStale();
        tasks.submit(cancelled -> score(run.testSet.get(), run.engine, run, cancelled), score -> {
            view.scoredChosenEngine(score);
            if (!score.evaluation().rows().isEmpty()) {
                isScored = true;
                planRest(score, run);
                resume();
            }
        });
    }

    void resume() {
        Optional.ofNullable(pending.peek()).ifPresent(Runnable::run);
    }

    private void planRest(EngineScore chosen, Run run) {
        for (Engine other : Engine.values()) {
            if (run.allEngines && other != run.engine) {
                plan(
                        cancelled -> score(chosen.set(), other, run, cancelled).withPValueAgainst(chosen.evaluation()),
                        score -> add(score, run));
            }
        }
        plan(cancelled -> history.compare(run.setName, run.engine, chosen.evaluation()), view::comparedWithLastRun);
        if (run.engine.hasChart()) {
            // The project page draws the growth of this score.
            plan(
                    cancelled -> history.addPoint(
                            run.setName,
                            ScorePoint.of(
                                    learning.project(),
                                    chosen.evaluation(),
                                    learning.translators().without(chosen.set().inProject()),
                                    progress(cancelled))),
                    points -> {});
        }
        add(chosen, run);
    }

    private void add(EngineScore score, Run run) {
        view.scored(score);
        view.foundCurvePoint(
                score.engine(),
                score.trainingPairs(),
                score.evaluation().scores().chrF());
        IntStream.of(16, 8, 4, 2)
                .map(divisor -> score.trainingPairs() / divisor)
                .filter(pairs -> pairs > 0)
                .distinct()
                .forEach(pairs -> plan(
                        cancelled -> score.set()
                                .evaluate(
                                        learning.translators()
                                                .of(
                                                        score.engine(),
                                                        run.options,
                                                        score.set().allBut(learning.project(), score.engine(), pairs)),
                                        progress(cancelled)),
                        evaluation -> view.foundCurvePoint(
                                score.engine(), pairs, evaluation.scores().chrF())));
    }

    private <T> void plan(Function<BooleanSupplier, T> task, Consumer<T> onDone) {
        pending.add(() -> tasks.submit(task, result -> {
            pending.remove();
            onDone.accept(result);
            resume();
        }));
    }

    private EngineScore score(TestSet set, Engine engine, Run run, BooleanSupplier cancelled) {
        return EngineScore.of(learning, set, engine, run.options, progress(cancelled));
    }

    private Progress progress(BooleanSupplier cancelled) {
        return (task, share) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            view.progressed(share);
        };
    }

    /** Lists the words that stayed untranslated, or returns the empty string if there are none. */
    static String describeUnknownWords(Evaluation evaluation) {
        List<String> words = evaluation.unknownWords();
        return words.isEmpty()
                ? ""
                : tr(
                        "{0} unknown {0|word|words}: {1}",
                        words.size(), words.stream().limit(MOST_UNKNOWN_WORDS).collect(joining(", ")));
    }
}
