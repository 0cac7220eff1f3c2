/**
 * The "Tree and words" tool of the Align screen, which corrects a pair's target tree and the words of both sentences. {@link
 * TreeCanvas} turns clicks and keys into a {@link Selection}, and {@link TreeViewModel} turns commands on that selection into
 * undoable edits. Read {@link TreeTool} first.
 */
@NullMarked
package mostek.ui.tree;

import org.jspecify.annotations.NullMarked;
