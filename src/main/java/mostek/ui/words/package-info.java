/** The list of words to review, and the answer for one of them. */
@NullMarked
package mostek.ui.words;

import org.jspecify.annotations.NullMarked;
