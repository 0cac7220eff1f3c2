/** What both chart searches report: items, steps, and their narration. */
@NullMarked
package mostek.translate.trace;

import org.jspecify.annotations.NullMarked;
