/** One reader or writer for each file format, over one text decoder. */
@NullMarked
package mostek.formats;

import org.jspecify.annotations.NullMarked;
