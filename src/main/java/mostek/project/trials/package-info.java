/** Tries a change on the sentences that it touches, before it is taken. */
@NullMarked
package mostek.project.trials;

import org.jspecify.annotations.NullMarked;
