/** The Align screen: draw links, and watch rules appear. */
@NullMarked
package mostek.ui.align;

import org.jspecify.annotations.NullMarked;
