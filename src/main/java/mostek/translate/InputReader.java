package mostek.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.formats.TextLines;
import mostek.language.Tokenizer;
import mostek.language.text.Capitals;

/** Cuts a line into the words that the rules know, so that raw and tokenised text both fit any corpus. */
public final class InputReader {
    private static final int MOST_PARTS_OF_A_WORD = 4;

    private final Predicate<String> isKnown;
    private final Tokenizer tokenizer;
    private final Map<String, List<String>> multiwords;

    public InputReader(Predicate<String> isKnown, Tokenizer tokenizer, Map<String, List<String>> multiwords) {
        this.isKnown = isKnown;
        this.tokenizer = tokenizer;
        this.multiwords = multiwords;
    }

    public Sentence read(String line) {
        Sentence typed = tokenizer.tokenize(TextLines.clean(line), isKnown);
        List<String> forms = typed.forms();
        List<Token> words = new ArrayList<>();
        int at = 0;
        while (at < forms.size()) {
            // A corpus word may contain spaces, as in "100 000".
            int end = Math.min(forms.size(), at + MOST_PARTS_OF_A_WORD);
            while (end > at + 1 && !isKnown.test(String.join(" ", forms.subList(at, end)))) {
                end--;
            }
            List<String> parts = parts(String.join(" ", forms.subList(at, end)));
            for (int i = 0; i < parts.size(); i++) {
                words.add(Token.plain(
                        words.size(),
                        parts.get(i),
                        i + 1 < parts.size() ? " " : typed.tokens().get(end - 1).space()));
            }
            at = end;
        }
        return Sentence.of(words);
    }

    /** "in dem" for "im", where the corpus splits it. */
    private List<String> parts(String form) {
        if (isKnown.test(form)) {
            return List.of(form);
        }
        List<String> parts = new ArrayList<>(
                multiwords.getOrDefault(form, multiwords.getOrDefault(Capitals.lowerFirst(form), List.of(form))));
        parts.set(0, Capitals.startsUpper(form) ? Capitals.upperFirst(parts.get(0)) : parts.get(0));
        return parts;
    }
}
