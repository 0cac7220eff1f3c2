/**
 * The registry of the four translation engines. Read {@link Engine} first: it says how each engine is trained and what
 * it needs. The two trainer classes cache what is slow to learn again.
 */
@NullMarked
package mostek.translate.engines;

import org.jspecify.annotations.NullMarked;
