/** The search of Jassem and Kowalski (2007, section 3) over minimal rules, to be read beside the paper. */
@NullMarked
package mostek.translate.paper;

import org.jspecify.annotations.NullMarked;
