/** The queue of links to check across the project. */
@NullMarked
package mostek.ui.links;

import org.jspecify.annotations.NullMarked;
