/** What the pattern, example and phrase engines share: steps that can be replayed, and the choice of words and endings. */
@NullMarked
package mostek.translate.steps;

import org.jspecify.annotations.NullMarked;
