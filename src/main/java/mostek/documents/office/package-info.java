/** Reads the parts of docx and odt files as blocks. */
@NullMarked
package mostek.documents.office;

import org.jspecify.annotations.NullMarked;
