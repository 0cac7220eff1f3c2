package mostek.translate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.translate.Translation;
import mostek.translate.Translator;

/** Translates by assembling rules in a chart, and can report each step. */
public abstract sealed class ChartTranslator implements Translator permits PlainTranslator, FullTranslator {
    /** The listener of batch translation. */
    static final Consumer<ChartEvent> SILENT = event -> {};

    private final InputReader reader;

    ChartTranslator(InputReader reader) {
        this.reader = reader;
    }

    public Sentence read(String line) {
        return reader.read(line);
    }

    /** A line with more words is translated in pieces. */
    public abstract int longestStretch();

    /** Reports each step to the listener, which may stop the search by throwing. */
    public abstract List<Translation> translate(Sentence sentence, int count, Consumer<ChartEvent> listener);

    public abstract Narrator narrator(Sentence sentence);

    @Override
    public List<Translation> translate(String line, int count) {
        return inStretches(line, words -> translate(words, count, SILENT));
    }

    /** Translates a line at once, or a very long one in stretches whose best translations are then joined. */
    public List<Translation> inStretches(String line, Function<Sentence, List<Translation>> translate) {
        Sentence sentence = read(line);
        if (sentence.size() <= longestStretch()) {
            return translate.apply(sentence);
        }
        List<Translation> parts = new ArrayList<>();
        int end;
        for (int start = 0; start < sentence.size(); start = end) {
            end = endOfStretch(sentence, start);
            parts.add(translate
                    .apply(Sentence.of(sentence.tokens().subList(start, end)))
                    .get(0));
        }
        return List.of(Translation.joined(parts));
    }

    /** The first end of a sentence, or else the last comma in reach. */
    private int endOfStretch(Sentence sentence, int start) {
        int limit = Math.min(sentence.size(), start + longestStretch());
        return IntStream.rangeClosed(start + 1, limit)
                .filter(after -> sentence.form(after - 1).matches("[.!?]") || after == sentence.size())
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(start + 1, limit)
                        .filter(after -> sentence.form(after - 1).matches("[,;:]"))
                        .max()
                        .orElse(limit));
    }
}
