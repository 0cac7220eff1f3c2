/**
 * Small tools that belong to no one language: capitals, spacing, endings, and the names of tree labels.
 * {@link mostek.language.text.Resources} reads the language data in the jar, and defines its common block format.
 */
@NullMarked
package mostek.language.text;

import org.jspecify.annotations.NullMarked;
