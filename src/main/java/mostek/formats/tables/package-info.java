/** Raw pairs in tables, translation memories and localisation files. Each is read as a grid, of which two columns are chosen. */
@NullMarked
package mostek.formats.tables;

import org.jspecify.annotations.NullMarked;
