/** The example engine of Nakazawa et al. (2006), Kyoto-U, which combines pieces of dependency trees. */
@NullMarked
package mostek.translate.examples;

import org.jspecify.annotations.NullMarked;
