/** The one list of the engines, and how each is trained. */
@NullMarked
package mostek.translate.engines;

import org.jspecify.annotations.NullMarked;
