/** Immutable values: tokens, sentences, trees, links and pairs. Positions count from 0. */
@NullMarked
package mostek.corpus;

import org.jspecify.annotations.NullMarked;
