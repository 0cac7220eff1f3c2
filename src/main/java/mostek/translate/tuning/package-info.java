/** Scoring an engine on held-out pairs, and fitting its weights to them. */
@NullMarked
package mostek.translate.tuning;

import org.jspecify.annotations.NullMarked;
