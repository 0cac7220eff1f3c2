/**
 * The page on which the user checks the sentence alignment of two documents, before the pairs are added to a project. The
 * alignment itself is computed in {@code mostek.project.pairing}. Read {@link PairingPage} first, and then {@link
 * PairingViewModel}, which holds the table and its undo history.
 */
@NullMarked
package mostek.ui.pairing;

import org.jspecify.annotations.NullMarked;
