/**
 * The decoder of the main engine. Read {@link FullTranslator} first: {@link FullChart} fills the chart by cube pruning,
 * {@link FragmentCover} joins its nodes into whole sentences, and {@link Reranker} inflects and rescores the best.
 * {@link TraceRecorder} reports the search to the debugger, and {@link WhyNot} explains by forced decoding why an
 * expected translation did not win.
 */
@NullMarked
package mostek.translate.decoder;

import org.jspecify.annotations.NullMarked;
