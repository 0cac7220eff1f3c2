/** What all formats of documents share: blocks of text with inline codes, and a file that is edited in place round them. */
@NullMarked
package mostek.documents.inline;

import org.jspecify.annotations.NullMarked;
