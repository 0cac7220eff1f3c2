/**
 * Translates localisation files in place: gettext PO, Java properties and XLIFF. Read {@link PropertiesFile} first,
 * which is the simplest. {@link MessageSyntax} handles what all three have inside a message, such as plurals.
 */
@NullMarked
package mostek.documents.messages;

import org.jspecify.annotations.NullMarked;
