/**
 * Scores an engine on held-out pairs, and fits the chart engine's feature weights to them. Read {@link Evaluation}
 * first for the scores, and {@link Tuner} for minimum-risk training.
 */
@NullMarked
package mostek.translate.tuning;

import org.jspecify.annotations.NullMarked;
