/** The chart assembler of Jassem and Kowalski (2007, section 3). A span runs from {@code start} up to, not including, {@code end}. */
@NullMarked
package mostek.translate.chart;

import org.jspecify.annotations.NullMarked;
