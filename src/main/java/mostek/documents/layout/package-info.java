/**
 * Recovers paragraphs from text that has been broken into lines: PDF and hard-wrapped plain text. Read
 * {@link LineUnwrapper} first, which joins the lines of both. {@link PdfLayout} runs the PDF stages before it:
 * extracting lines, dropping running heads, and finding the reading order.
 */
@NullMarked
package mostek.documents.layout;

import org.jspecify.annotations.NullMarked;
