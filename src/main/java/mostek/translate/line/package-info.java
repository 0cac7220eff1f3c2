/** A line as the engines get it: its words, and apart from them its markup and capitals. */
@NullMarked
package mostek.translate.line;

import org.jspecify.annotations.NullMarked;
