/** The page on which the sentences of two documents are paired. */
@NullMarked
package mostek.ui.pairing;

import org.jspecify.annotations.NullMarked;
