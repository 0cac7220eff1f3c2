/**
 * Keeps a project's past evaluations, to show what the work on it has gained. Start with {@link ScoreHistory}. It stores a
 * {@link ScorePoint} for each run, and compares the sentences of two runs in an {@link EvaluationComparison}.
 */
@NullMarked
package mostek.project.scores;

import org.jspecify.annotations.NullMarked;
