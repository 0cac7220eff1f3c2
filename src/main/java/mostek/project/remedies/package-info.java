/** Finds the changes that mend a wrong translation, and tries them. */
@NullMarked
package mostek.project.remedies;

import org.jspecify.annotations.NullMarked;
