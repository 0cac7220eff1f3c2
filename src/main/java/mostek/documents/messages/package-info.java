/** Reads the files in which programs and CAT tools keep their messages: PO, properties and XLIFF. */
@NullMarked
package mostek.documents.messages;

import org.jspecify.annotations.NullMarked;
