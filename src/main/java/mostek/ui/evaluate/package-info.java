/** The Evaluate screen. */
@NullMarked
package mostek.ui.evaluate;

import org.jspecify.annotations.NullMarked;
