package mostek.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mostek.corpus.Sentence;

/** Words with spaces between them, one sentence a line. */
public final class TokenizedText {
    private static final Pattern GROUP_OF_DIGITS = Pattern.compile("\\d[\\u00A0\\u202F]\\d{3}(?!\\d)");

    private TokenizedText() {}

    private static boolean isSpace(char character) {
        return character < 0x7F
                ? character <= ' '
                : Character.isSpaceChar(character) || Character.isISOControl(character);
    }

    public static boolean isBlank(String line) {
        return trim(line).isEmpty();
    }

    /** Splits at every kind of space but a non-breaking one inside a number, which aligners also leave whole. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || separatesAt(line, i)) {
                if (i > start) {
                    words.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    static boolean separatesAt(String line, int column) {
        return isSpace(line.charAt(column)) && !insideNumber(line, column);
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean insideNumber(String line, int space) {
        return space > 0
                && line.charAt(space) != ' '
                && GROUP_OF_DIGITS
                        .matcher(line)
                        .region(space - 1, line.length())
                        .lookingAt();
    }

    public static Sentence parse(String line) {
        return Sentence.ofForms(split(line));
    }

    public static String format(Sentence sentence) {
        return sentence.forms().stream().map(TokenizedText::asOneWord).collect(joining(" "));
    }

    /** A space inside a word would shift every link after it, so it is written as an underscore. */
    public static String asOneWord(String word) {
        StringBuilder joined = new StringBuilder(word);
        for (int i = 0; i < joined.length(); i++) {
            if (isSpace(joined.charAt(i))) {
                joined.setCharAt(i, '_');
            }
        }
        return joined.toString();
    }
}
