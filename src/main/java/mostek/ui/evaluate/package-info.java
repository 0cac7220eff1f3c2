/**
 * The Evaluate screen, which scores the engines on a test set, compares the result with the previous run, and draws
 * learning curves. Read {@code EvaluateViewModel} first, which schedules the work;
 * {@link mostek.ui.evaluate.EvaluateScreen} shows the results.
 */
@NullMarked
package mostek.ui.evaluate;

import org.jspecify.annotations.NullMarked;
