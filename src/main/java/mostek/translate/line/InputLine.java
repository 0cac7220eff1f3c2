package mostek.translate.line;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mostek.corpus.Sentence;

/**
 * A line that is to be translated.
 *
 * @param typed all its tokens, as a pair with the same text would have them
 * @param words what the engines translate: no markup, and capitals only where the language has them
 * @param indent the space before it
 * @param allCaps the positions of the words that were typed in capitals
 */
public record InputLine(Sentence typed, Sentence words, List<InlineMark> marks, String indent, Set<Integer> allCaps) {
    /** A line with exactly these words, and no markup. */
    public static InputLine of(Sentence words) {
        return new InputLine(words, words, List.of(), "", Set.of());
    }

    public int size() {
        return words.size();
    }

    /** The words from {@code start} up to {@code end}, with their marks. */
    public InputLine part(int start, int end) {
        Sentence some = Sentence.of(words.tokens().subList(start, end));
        List<InlineMark> own = new ArrayList<>();
        int word = 0;
        for (InlineMark mark : marks) {
            // A mark between two parts goes with the word that it closes, and no mark overtakes another.
            word = Math.max(
                    word,
                    Math.min(
                            size() - 1,
                            mark.gap()
                                    - (mark.role() == InlineMark.Role.CLOSES || mark.kind() == InlineMark.Kind.STOP
                                            ? 1
                                            : 0)));
            if (start <= word && word < end) {
                own.add(mark.at(mark.gap() - start));
            }
        }
        return new InputLine(
                some,
                some,
                own,
                start == 0 ? indent : "",
                allCaps.stream()
                        .filter(at -> start <= at && at < end)
                        .map(at -> at - start)
                        .collect(toSet()));
    }
}
