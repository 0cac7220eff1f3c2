/**
 * Imports sentence pairs and terms from tables, translation memories and localisation files, and exports some of these
 * formats. Read {@link Grid} first: every format is read into one. {@link Columns} then picks the source and the target
 * column, and {@link PairTable} or {@link TermTable} takes the rows.
 */
@NullMarked
package mostek.formats.tables;

import org.jspecify.annotations.NullMarked;
