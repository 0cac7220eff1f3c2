/** Tools that know nothing of translation: packing for caches, and background work. */
@NullMarked
package mostek.support;

import org.jspecify.annotations.NullMarked;
