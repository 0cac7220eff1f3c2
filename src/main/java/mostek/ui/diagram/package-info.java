/**
 * Draws trees over rows of words for every screen: pairs in Align, rule cards and the debugger's graphs. A {@link Figure}
 * says what to draw, an {@link Arrangement} sizes and wraps it, a {@link FigureView} turns it into JavaFX nodes, and a
 * {@link ZoomPane} scrolls and zooms those. Read {@code Figure} first, since it defines the terms.
 */
@NullMarked
package mostek.ui.diagram;

import org.jspecify.annotations.NullMarked;
