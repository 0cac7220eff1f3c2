/** The Document screen. */
@NullMarked
package mostek.ui.document;

import org.jspecify.annotations.NullMarked;
