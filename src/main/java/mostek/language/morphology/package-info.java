/** The readings that a word may have, in terms that all languages share. */
@NullMarked
package mostek.language.morphology;

import org.jspecify.annotations.NullMarked;
