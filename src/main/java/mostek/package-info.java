/** The entry point. Every class in the jar is internal; programs use the command line and the file formats. */
@NullMarked
package mostek;

import org.jspecify.annotations.NullMarked;
