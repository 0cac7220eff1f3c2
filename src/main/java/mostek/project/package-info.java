/** A project: its folder on disk, edits with undo, and the rules and engines that are kept current with them. */
@NullMarked
package mostek.project;

import org.jspecify.annotations.NullMarked;
