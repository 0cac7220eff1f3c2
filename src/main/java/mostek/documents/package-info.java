/** Formatted documents, as paragraphs of text. */
@NullMarked
package mostek.documents;

import org.jspecify.annotations.NullMarked;
