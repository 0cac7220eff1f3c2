/**
 * The immutable values that all other packages share: tokens, sentences, phrase trees, word links and sentence pairs.
 * Word positions count from 0. Read {@link Pair} first, then {@link Alignment} and {@link Annotation}. The package also
 * recognises protected tokens ({@link Literals}, {@link Tags}) and localises the interface ({@link Texts}).
 */
@NullMarked
package mostek.corpus;

import org.jspecify.annotations.NullMarked;
