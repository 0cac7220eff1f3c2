/**
 * Reads and writes a project's folder: its JSON Lines files, locks, migrations and cache. Start with {@link ProjectStore}.
 * {@link ProjectLoader} reads the files, and {@link AtomicFolder} makes each save all or nothing.
 */
@NullMarked
package mostek.project.store;

import org.jspecify.annotations.NullMarked;
