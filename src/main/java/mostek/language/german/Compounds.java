package mostek.language.german;

import java.util.List;
import java.util.stream.IntStream;
import mostek.language.Capitals;
import mostek.language.morphology.WordList;

/** Splits a German compound into words that the dictionary knows. */
final class Compounds {
    private static final int SHORTEST_PART = 3;
    private static final int LONGEST_WORD = 60;
    private static final List<String> JOINTS = List.of("", "s", "es", "n", "en");

    private final WordList dictionary;

    Compounds(WordList dictionary) {
        this.dictionary = dictionary;
    }

    /** The parts as they are written, joints included; the word alone if it does not split. The last part is the longest possible. */
    List<String> split(String word) {
        int hyphen = word.lastIndexOf('-', word.length() - 2);
        if (hyphen > 0) {
            return List.of(word.substring(0, hyphen + 1), word.substring(hyphen + 1));
        }
        for (int cut = SHORTEST_PART; cut <= word.length() - SHORTEST_PART && word.length() <= LONGEST_WORD; cut++) {
            if (isWord(word.substring(cut)) && isModifier(word.substring(0, cut), 2)) {
                return List.of(word.substring(0, cut), word.substring(cut));
            }
        }
        return List.of(word);
    }

    private boolean isModifier(String text, int moreParts) {
        for (String joint : JOINTS) {
            if (text.endsWith(joint)
                    && text.length() >= SHORTEST_PART + joint.length()
                    && isStem(text.substring(0, text.length() - joint.length()))) {
                return true;
            }
        }
        return moreParts > 0
                && IntStream.rangeClosed(SHORTEST_PART, text.length() - SHORTEST_PART)
                        .anyMatch(cut -> isModifier(text.substring(cut), 0)
                                && isModifier(text.substring(0, cut), moreParts - 1));
    }

    /** A word, or one that has lost its ending, as "Schreib" and "Schul" have. */
    private boolean isStem(String text) {
        return isWord(text) || isWord(text + "en") || isWord(text + "e");
    }

    private boolean isWord(String text) {
        return !dictionary.lookup(Capitals.upperFirst(text)).isEmpty()
                || !dictionary.lookup(Capitals.lowerFirst(text)).isEmpty();
    }
}
