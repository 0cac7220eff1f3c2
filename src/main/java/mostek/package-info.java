/**
 * The entry points. {@link Main} starts the command line or the window, and {@link Mostek} is the only class that other Java
 * programs may use. Every other class in the jar is internal.
 */
@NullMarked
package mostek;

import org.jspecify.annotations.NullMarked;
