/** Measures of quality. */
@NullMarked
package mostek.metrics;

import org.jspecify.annotations.NullMarked;
