/** What comes into a project and goes out of it: import, export, merge and the samples. */
@NullMarked
package mostek.project.exchange;

import org.jspecify.annotations.NullMarked;
