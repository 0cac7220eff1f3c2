package mostek.translate.decoder;

import java.util.List;
import java.util.function.Consumer;
import mostek.language.synthesis.SourceWord;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.trace.ChartEvent;
import org.jspecify.annotations.Nullable;

/** One sentence on its way through the stages: analysed, with its rules, and ready for the chart and the generator. */
record SentenceSearch(DecoderSetup setup, ClauseRules.Ordered ordered, SentenceRules rules, Reranker reranker) {
    List<SourceWord> words() {
        return ordered.words();
    }

    FragmentCover cover(ChartObserver observer, @Nullable ForcedTarget expected) {
        return new FullChart(setup, words(), rules, observer, expected).search();
    }

    List<Reranker.Result> best(ChartObserver observer, int count) {
        return reranker.best(cover(observer, null), count);
    }

    TraceRecorder recorder(boolean unfolds, Consumer<ChartEvent> listener) {
        return new TraceRecorder(ordered, setup, reranker, unfolds, listener);
    }
}
