/** How likely each word of a translation is to be wrong, estimated from the evidence for it. */
@NullMarked
package mostek.translate.doubt;

import org.jspecify.annotations.NullMarked;
