/** The folder on disk: its JSON, locks and cache. */
@NullMarked
package mostek.project.store;

import org.jspecify.annotations.NullMarked;
