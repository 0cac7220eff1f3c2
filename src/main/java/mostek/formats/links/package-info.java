/** Files of word links, and the ways in which they count words. */
@NullMarked
package mostek.formats.links;

import org.jspecify.annotations.NullMarked;
