/**
 * Compares a translation with the one that a user expected, and classifies each difference as a {@link Mismatch}. Read
 * {@link AlignedTranslation} first: it ties each target word to a source word. {@link ReferenceAligner} builds one for
 * typed text, and {@link TreeComparison} compares two of them.
 */
@NullMarked
package mostek.translate.comparison;

import org.jspecify.annotations.NullMarked;
