/** From a text and its translation to pairs of sentences. */
@NullMarked
package mostek.project.pairing;

import org.jspecify.annotations.NullMarked;
