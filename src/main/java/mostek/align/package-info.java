/** Link suggestions, the order in which to align, and agreement between annotators. */
@NullMarked
package mostek.align;

import org.jspecify.annotations.NullMarked;
