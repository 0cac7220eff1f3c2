/**
 * Translates a document sentence by sentence, and keeps a person's corrections. {@link SourceDocument} splits the file into
 * rows and writes the translation. {@link OpenDocument}, the class to read first, keeps each row's draft current and turns
 * confirmed rows into pairs.
 */
@NullMarked
package mostek.project.drafts;

import org.jspecify.annotations.NullMarked;
