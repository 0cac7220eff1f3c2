package mostek.translate;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.translate.line.InputLine;
import mostek.translate.model.TranslationMemory;

/** What every engine does with a line before it translates: it finds the words, and cuts a very long line up. */
public abstract class LineTranslator implements Translator {
    private final Function<String, InputLine> reader;

    protected LineTranslator(Function<String, InputLine> reader) {
        this.reader = reader;
    }

    public InputLine read(String text) {
        return reader.apply(text);
    }

    /** The pair that has this very sentence, if the engine looks for one. */
    public Optional<TranslationMemory.Recalled> recall(InputLine line) {
        return Optional.empty();
    }

    /** A line with more words is translated in pieces. */
    public abstract int longestStretch();

    /** Translates a line at once, or a very long one in stretches whose best translations are then joined. */
    public List<Translation> inStretches(String text, Function<InputLine, List<Translation>> translate) {
        InputLine sentence = read(text);
        if (sentence.size() <= longestStretch() || recall(sentence).isPresent()) {
            return translate.apply(sentence);
        }
        return List.of(Translation.joined(stretchesOf(sentence).stream()
                .map(stretch -> translate.apply(stretch).get(0))
                .toList()));
    }

    /** The line itself, unless it is very long. */
    public List<InputLine> stretchesOf(InputLine sentence) {
        if (sentence.size() <= longestStretch()) {
            return List.of(sentence);
        }
        List<InputLine> parts = new ArrayList<>();
        int end;
        for (int start = 0; start < sentence.size(); start = end) {
            end = endOfStretch(sentence.words(), start);
            parts.add(sentence.part(start, end));
        }
        return parts;
    }

    /** The first end of a sentence, or else the last comma in reach. */
    private int endOfStretch(Sentence sentence, int start) {
        int limit = Math.min(sentence.size(), start + longestStretch());
        return IntStream.rangeClosed(start + 1, limit)
                .filter(after -> matches(sentence.form(after - 1), "[.!?]") || after == sentence.size())
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(start + 1, limit)
                        .filter(after -> matches(sentence.form(after - 1), "[,;:]"))
                        .max()
                        .orElse(limit));
    }
}
