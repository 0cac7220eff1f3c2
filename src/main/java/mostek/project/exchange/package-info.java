/**
 * Moves data into and out of a project. {@link Importer} adds pairs from any {@link PairSource}, and is the class to read
 * first. {@link ExportFormat} writes files, and {@link ProjectMerger} brings in a colleague's copy.
 */
@NullMarked
package mostek.project.exchange;

import org.jspecify.annotations.NullMarked;
