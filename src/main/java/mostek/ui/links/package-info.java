/**
 * The "Links to check" screen, which asks about probably wrong or missing links across all open pairs. The questions come
 * from {@link mostek.project.links.LinkQueue}, and one answer edits every ticked occurrence. Read {@link LinkQueueScreen}
 * first.
 */
@NullMarked
package mostek.ui.links;

import org.jspecify.annotations.NullMarked;
