package mostek.language.text;

import java.util.List;
import java.util.regex.Pattern;

/** Decides where spaces go when tokens are joined into text. */
public final class Spacing {
    private static final Pattern CLOSES = Pattern.compile("[.,;:!?…)\\]}”’%]+");
    private static final Pattern OPENS = Pattern.compile("[(\\[{„‚]");

    private Spacing() {}

    /** For each word, whether a space stands before it. */
    public static boolean[] spacesBefore(List<String> words) {
        boolean[] spaces = new boolean[words.size()];
        boolean insideQuotes = false;
        boolean afterOpening = true;
        for (int i = 0; i < spaces.length; i++) {
            String word = words.get(i);
            boolean straightQuote = word.equals("\"");
            spaces[i] = !afterOpening && standsApart(word) && !(straightQuote && insideQuotes);
            afterOpening = OPENS.matcher(word).matches() || (straightQuote && !insideQuotes);
            insideQuotes ^= straightQuote;
        }
        return spaces;
    }

    /** Whether a space goes before the token, which is false for closing punctuation such as a comma. */
    public static boolean standsApart(String word) {
        return !CLOSES.matcher(word).matches();
    }
}
