/**
 * Reads word alignments in the Pharaoh, NAACL, GIZA A3 and TreeAligner formats, each with a {@link LinkReader}. Read
 * {@link ParallelReader} first, which reads the source, the target and the links in step. {@link LinkNumbering} detects
 * whether a file counts from 0 or 1, and which side it names first.
 */
@NullMarked
package mostek.formats.links;

import org.jspecify.annotations.NullMarked;
