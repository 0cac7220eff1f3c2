/**
 * The terms that translations must use. {@link Glossary}, the class to read first, presents the simplest written rules as
 * terms and makes their edits. {@link GlossaryFile} reads terms from tables and TBX.
 */
@NullMarked
package mostek.project.glossary;

import org.jspecify.annotations.NullMarked;
