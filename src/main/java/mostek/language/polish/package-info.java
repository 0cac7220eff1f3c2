/** Polish morphology: the Morfologik dictionary, and a guesser for the words that it lacks. */
@NullMarked
package mostek.language.polish;

import org.jspecify.annotations.NullMarked;
