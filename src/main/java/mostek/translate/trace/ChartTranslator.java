package mostek.translate.trace;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;

/** Translates by assembling rules in a chart, and can report each step. */
public abstract class ChartTranslator extends LineTranslator {
    /** The listener of batch translation. */
    protected static final Consumer<ChartEvent> SILENT = event -> {};

    protected ChartTranslator(Function<String, InputLine> reader) {
        super(reader);
    }

    /** Reports each step to the listener, which may stop the search by throwing. */
    public abstract List<Translation> translate(InputLine sentence, int count, Consumer<ChartEvent> listener);

    public abstract Narrator narrator(InputLine sentence);

    /** A translator whose trace shows each composed rule as its minimal rules. Its translations are the same. */
    public ChartTranslator unfolding(boolean wanted) {
        return this;
    }

    @Override
    public List<Translation> translate(String line, int count) {
        return translateInSegments(line, words -> translate(words, count, SILENT));
    }
}
