/**
 * General tools that know nothing of translation. {@link Packer} and {@link Unpacker} serialise the caches,
 * {@link Derived} and {@link Recent} memoise values, and {@link Background} runs work on daemon threads. The classes
 * are mostly independent, so read {@link Packer} first and the others as you meet them.
 */
@NullMarked
package mostek.support;

import org.jspecify.annotations.NullMarked;
