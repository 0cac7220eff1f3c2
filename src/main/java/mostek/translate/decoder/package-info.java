/** The working chart search, which can also be held to an expected translation. */
@NullMarked
package mostek.translate.decoder;

import org.jspecify.annotations.NullMarked;
