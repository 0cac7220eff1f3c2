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

/** The base class of all engines. It tokenises a line, and splits a very long line into segments. */
public abstract class LineTranslator implements Translator {
    /** The most words that an engine translates at once, unless it has a lower limit of its own. */
    public static final int LONGEST_SEGMENT = 80;

    private final Function<String, InputLine> reader;

    protected LineTranslator(Function<String, InputLine> reader) {
        this.reader = reader;
    }

    public InputLine read(String text) {
        return reader.apply(text);
    }

    /** The translation-memory match for the line, if there is one and the engine uses its memory. */
    public Optional<TranslationMemory.Recalled> recall(InputLine line) {
        return Optional.empty();
    }

    /** The most words that are translated at once. A longer line is split into segments. */
    public int longestSegment() {
        return LONGEST_SEGMENT;
    }

    /** Translates a line at once, or a very long one in segments whose best translations are then joined. */
    public List<Translation> translateInSegments(String text, Function<InputLine, List<Translation>> translate) {
        InputLine sentence = read(text);
        if (sentence.size() <= longestSegment() || recall(sentence).isPresent()) {
            return translate.apply(sentence);
        }
        return List.of(Translation.joined(segmentsOf(sentence).stream()
                .map(segment -> translate.apply(segment).get(0))
                .toList()));
    }

    /** The segments of a very long line, or else just the line. */
    public List<InputLine> segmentsOf(InputLine sentence) {
        if (sentence.size() <= longestSegment()) {
            return List.of(sentence);
        }
        List<InputLine> parts = new ArrayList<>();
        int end;
        for (int start = 0; start < sentence.size(); start = end) {
            end = endOfSegment(sentence.words(), start);
            parts.add(sentence.part(start, end));
        }
        return parts;
    }

    /** A segment ends with the first sentence, or else at the last comma, semicolon or colon within the limit. */
    private int endOfSegment(Sentence sentence, int start) {
        int limit = Math.min(sentence.size(), start + longestSegment());
        return IntStream.rangeClosed(start + 1, limit)
                .filter(after -> matches(sentence.form(after - 1), "[.!?]") || after == sentence.size())
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(start + 1, limit)
                        .filter(after -> matches(sentence.form(after - 1), "[,;:]"))
                        .max()
                        .orElse(limit));
    }
}
