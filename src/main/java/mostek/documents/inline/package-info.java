/**
 * The model that all document formats share, in XLIFF's terms: a paragraph is text with inline codes, and the rest of
 * the file is its skeleton. A format's reader registers each {@link Block} of text with the {@link EditedText} of its
 * file, which replaces only those ranges. {@link TaggedText} shows a block's codes to the translator as short tags.
 * Read {@link Inline} first, and then {@link Block}.
 */
@NullMarked
package mostek.documents.inline;

import org.jspecify.annotations.NullMarked;
