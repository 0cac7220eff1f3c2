/** Makes paragraphs of text that a page or an editor has broken into lines: PDF and plain text. */
@NullMarked
package mostek.documents.layout;

import org.jspecify.annotations.NullMarked;
