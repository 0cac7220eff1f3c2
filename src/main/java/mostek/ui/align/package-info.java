/**
 * The Align screen, where an annotator links the words of a pair and sees the rules that the links give. {@link AlignScreen}
 * holds the list of pairs, and switches between {@link LinkTool} and the tools of the packages {@code tree} and {@code
 * team}. Read {@link PairViewModel} first: it holds the state of the open pair, which the drawing, the grid and the panels
 * observe.
 */
@NullMarked
package mostek.ui.align;

import org.jspecify.annotations.NullMarked;
