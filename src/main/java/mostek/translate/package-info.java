/** What every translation engine offers. */
@NullMarked
package mostek.translate;

import org.jspecify.annotations.NullMarked;
