/**
 * Finds the translatable blocks of HTML and Markdown, by the source positions that jsoup and commonmark report. Read
 * {@link HtmlPage} first, and then {@link MarkdownPage}, which uses it for embedded HTML. Both hide template syntax
 * from their parser with {@link MaskedText}.
 */
@NullMarked
package mostek.documents.web;

import org.jspecify.annotations.NullMarked;
