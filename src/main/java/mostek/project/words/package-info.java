/** Review by word: the words that most need an answer, and the decisions that an answer becomes. */
@NullMarked
package mostek.project.words;

import org.jspecify.annotations.NullMarked;
