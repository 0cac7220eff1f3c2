/** Turns a Polish tree into a sentence, in a list of passes. It knows no source language. */
@NullMarked
package mostek.language.polish.generation;

import org.jspecify.annotations.NullMarked;
