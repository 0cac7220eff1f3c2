/** The workbench's entry point. Only this package and those below it know JavaFX. */
@NullMarked
package mostek.ui;

import org.jspecify.annotations.NullMarked;
