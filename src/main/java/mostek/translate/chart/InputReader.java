package mostek.translate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.formats.TextLines;
import mostek.language.Capitals;
import mostek.language.Tokenizer;
import mostek.rules.RuleIndex;

/** Cuts a line into the words that the rules know, so that raw and tokenised text both fit any corpus. */
final class InputReader {
    private static final int MOST_PARTS_OF_A_WORD = 4;

    private final RuleIndex index;
    private final Tokenizer tokenizer;
    private final Map<String, List<String>> multiwords;
    private final boolean ignoresCapitals;

    InputReader(RuleIndex index, Tokenizer tokenizer, Map<String, List<String>> multiwords, boolean ignoresCapitals) {
        this.index = index;
        this.tokenizer = tokenizer;
        this.multiwords = multiwords;
        this.ignoresCapitals = ignoresCapitals;
    }

    List<InputWord> read(String line) {
        List<String> forms =
                tokenizer.tokenize(TextLines.clean(line), index::knowsWord).forms();
        List<InputWord> words = new ArrayList<>();
        int at = 0;
        while (at < forms.size()) {
            // A corpus word may contain spaces, as in "100 000".
            int end = Math.min(forms.size(), at + MOST_PARTS_OF_A_WORD);
            while (end > at + 1 && !index.knowsWord(String.join(" ", forms.subList(at, end)))) {
                end--;
            }
            for (String part : parts(String.join(" ", forms.subList(at, end)))) {
                boolean first = words.stream().map(InputWord::typed).noneMatch(Capitals::beginsSentence);
                words.add(new InputWord(part, spellings(part, first)));
            }
            at = end;
        }
        return words;
    }

    /** "in dem" for "im", where the corpus splits it. */
    private List<String> parts(String form) {
        return index.knowsWord(form)
                ? List.of(form)
                : variants(form)
                        .filter(multiwords::containsKey)
                        .map(multiwords::get)
                        .findFirst()
                        .orElse(List.of(form));
    }

    /** A capital says nothing at the start of a sentence; elsewhere the other case is only a last resort. */
    private List<String> spellings(String form, boolean first) {
        List<String> known = variants(form).filter(index::knowsWord).toList();
        return first || known.isEmpty() ? known : known.subList(0, 1);
    }

    private Stream<String> variants(String form) {
        return ignoresCapitals
                ? Stream.of(form, Capitals.lowerFirst(form), Capitals.upperFirst(form))
                        .distinct()
                : Stream.of(form);
    }
}
