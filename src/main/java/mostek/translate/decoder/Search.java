package mostek.translate.decoder;

import java.util.List;
import java.util.function.Consumer;
import mostek.language.synthesis.SourceWord;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.trace.ChartEvent;
import org.jspecify.annotations.Nullable;

/** One sentence on its way through the stages: analysed, with its rules, and ready for the chart and the generator. */
record Search(DecoderSetup setup, ClauseRules.Ordered ordered, SentenceRules rules, Finisher finisher) {
    List<SourceWord> words() {
        return ordered.words();
    }

    Cover cover(ChartObserver observer, @Nullable Expectation expected) {
        return new FullChart(setup, words(), rules, observer, expected).search();
    }

    List<Finisher.Result> best(ChartObserver observer, int count) {
        return finisher.best(cover(observer, null), count);
    }

    Recorder recorder(boolean unfolds, Consumer<ChartEvent> listener) {
        return new Recorder(ordered, setup, finisher, unfolds, listener);
    }
}
