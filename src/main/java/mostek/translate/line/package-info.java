/**
 * Prepares a line of text for the engines: it tokenises the line, takes off the markup and restores the usual case.
 * Read {@link InputReader} first. Its result is an {@link InputLine}, which keeps what was removed so that the output
 * can have it too.
 */
@NullMarked
package mostek.translate.line;

import org.jspecify.annotations.NullMarked;
