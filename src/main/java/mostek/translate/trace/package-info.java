/**
 * The record of a chart search, which both the main decoder and the paper's plain chart produce for the debugger. Read
 * {@link Item} first, and then {@link ChartEvent}. {@link Trace} collects the events, {@link Narrator} describes each
 * in a sentence, and {@link TraceJson} writes them.
 */
@NullMarked
package mostek.translate.trace;

import org.jspecify.annotations.NullMarked;
