/**
 * Finds the translatable blocks in the XML parts of docx and odt files. Read {@link OpenDocumentText} first, since its
 * markup nests plainly. {@link WordDocument} does the same for docx, whose flat runs and fields need classes of their
 * own.
 */
@NullMarked
package mostek.documents.office;

import org.jspecify.annotations.NullMarked;
