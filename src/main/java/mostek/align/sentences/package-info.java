/** Pairs the sentences of a text and its translation. */
@NullMarked
package mostek.align.sentences;

import org.jspecify.annotations.NullMarked;
