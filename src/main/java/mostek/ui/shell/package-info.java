/**
 * The window around the screens: the welcome page, the navigation rail, menus, dialogs and settings. Read
 * {@link mostek.ui.shell.Workbench} first, which opens and closes projects, and then {@code ProjectView}, which
 * switches between the screens.
 */
@NullMarked
package mostek.ui.shell;

import org.jspecify.annotations.NullMarked;
