/** Knowledge of language: splitting and joining words, and phrase trees from dependency trees. */
@NullMarked
package mostek.language;

import org.jspecify.annotations.NullMarked;
