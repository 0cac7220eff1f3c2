/** The page about a project as a whole: its name, its imports and its people. */
@NullMarked
package mostek.ui.project;

import org.jspecify.annotations.NullMarked;
