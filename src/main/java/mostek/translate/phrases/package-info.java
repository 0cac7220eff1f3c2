/** The phrase engine of Tambouratzis et al. (2011), PRESEMT: order from the pairs, and words from monolingual text. */
@NullMarked
package mostek.translate.phrases;

import org.jspecify.annotations.NullMarked;
