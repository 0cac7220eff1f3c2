package mostek.translate.chart;

import java.util.List;
import java.util.function.Consumer;
import mostek.corpus.Sentence;
import mostek.translate.InputReader;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;

/** Translates by assembling rules in a chart, and can report each step. */
public abstract sealed class ChartTranslator extends LineTranslator permits PlainTranslator, FullTranslator {
    /** The listener of batch translation. */
    static final Consumer<ChartEvent> SILENT = event -> {};

    ChartTranslator(InputReader reader) {
        super(reader);
    }

    /** Reports each step to the listener, which may stop the search by throwing. */
    public abstract List<Translation> translate(Sentence sentence, int count, Consumer<ChartEvent> listener);

    public abstract Narrator narrator(Sentence sentence);

    @Override
    public List<Translation> translate(String line, int count) {
        return inStretches(line, words -> translate(words, count, SILENT));
    }
}
