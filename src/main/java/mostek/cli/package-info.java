/**
 * The command line, built with picocli. Each command reads its arguments, calls the {@code project} package, and prints.
 * Start with {@link MostekCommand}, which registers the commands and turns failures into messages and exit statuses.
 */
@NullMarked
package mostek.cli;

import org.jspecify.annotations.NullMarked;
