/**
 * The entry point of the workbench. Only this package and those below it know JavaFX. Read {@link mostek.ui.Launcher}
 * first, and then {@code shell.Workbench}, which builds the window.
 */
@NullMarked
package mostek.ui;

import org.jspecify.annotations.NullMarked;
