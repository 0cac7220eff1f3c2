/** Reads HTML and Markdown as blocks. */
@NullMarked
package mostek.documents.web;

import org.jspecify.annotations.NullMarked;
