/** Target words that can be inflected, and what a source word says about the form of its translation. */
@NullMarked
package mostek.language.synthesis;

import org.jspecify.annotations.NullMarked;
