/** The scores that a project has had, to show what the work on it has gained. */
@NullMarked
package mostek.project.scores;

import org.jspecify.annotations.NullMarked;
