/** The one drawing component: trees over a row of source words, for the editor, rule cards and the debugger. */
@NullMarked
package mostek.ui.diagram;

import org.jspecify.annotations.NullMarked;
