package mostek.language.text;

import java.util.function.IntUnaryOperator;

/** Changes the case of a word's first letter. */
public final class Capitals {
    private Capitals() {}

    public static boolean startsUpper(String word) {
        return !word.isEmpty() && Character.isUpperCase(word.codePointAt(0));
    }

    /** Whether the next word starts a sentence. {@code couldOpen} says whether this word stands at the start of one. */
    public static boolean precedesSentenceStart(String word, boolean couldOpen) {
        return (word.length() == 1 && ".!?:".contains(word)) || (couldOpen && !isWordLike(word));
    }

    /** Whether the token has a letter or digit, or is a placeholder such as "{}". Punctuation is not word-like. */
    public static boolean isWordLike(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.isLetterOrDigit(word.codePointAt(i))) {
                return true;
            }
        }
        return word.equals("{}") || word.equals("%@");
    }

    public static String upperFirst(String word) {
        return withFirst(word, Character::toUpperCase);
    }

    public static String lowerFirst(String word) {
        return withFirst(word, Character::toLowerCase);
    }

    private static String withFirst(String word, IntUnaryOperator change) {
        if (word.isEmpty()) {
            return word;
        }
        int first = word.codePointAt(0);
        return Character.toString(change.applyAsInt(first)) + word.substring(Character.charCount(first));
    }
}
