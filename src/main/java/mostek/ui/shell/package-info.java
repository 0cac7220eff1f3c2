/** The window around the screens: the welcome page, the rail, menus, dialogs and settings. */
@NullMarked
package mostek.ui.shell;

import org.jspecify.annotations.NullMarked;
