/** A document on its way into the target language, and the glossary. */
@NullMarked
package mostek.project.drafts;

import org.jspecify.annotations.NullMarked;
