/** What the screens share: the open project, navigation, background work, dialogs and small controls. */
@NullMarked
package mostek.ui.common;

import org.jspecify.annotations.NullMarked;
