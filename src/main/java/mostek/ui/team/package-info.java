/** Comparing annotators, and settling where they differ. */
@NullMarked
package mostek.ui.team;

import org.jspecify.annotations.NullMarked;
