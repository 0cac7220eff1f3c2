/** The commands: each reads its arguments, calls the project, and prints. */
@NullMarked
package mostek.cli;

import org.jspecify.annotations.NullMarked;
