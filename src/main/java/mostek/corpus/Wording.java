package mostek.corpus;

import java.util.Locale;

/** Small pieces of English that messages share. */
public final class Wording {
    private Wording() {}

    /** "1 rule", "1,200 rules". */
    public static String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String quoted(String text) {
        return "“" + text + "”";
    }
}
