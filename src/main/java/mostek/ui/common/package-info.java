/**
 * What the screens share: the open project, navigation, background work, dialogs and small controls. Read
 * {@link mostek.ui.common.Session} first, through which a screen reaches the project, and then
 * {@link mostek.ui.common.Screen}, which each screen implements. Slow work goes to a {@code LatestTaskRunner}, or to
 * the {@code BusyOverlay} if the user must wait for it.
 */
@NullMarked
package mostek.ui.common;

import org.jspecify.annotations.NullMarked;
