/** What a project holds, and the edits that change it, as immutable values. */
@NullMarked
package mostek.project.contents;

import org.jspecify.annotations.NullMarked;
