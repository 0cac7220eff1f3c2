/** The target tree that rules assemble, and what a language must offer to turn it into a sentence. */
@NullMarked
package mostek.language.generation;

import org.jspecify.annotations.NullMarked;
