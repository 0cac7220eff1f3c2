package mostek.language.morphology;

import java.util.List;
import java.util.regex.Pattern;

/** The readings of tokens that are no words of any language: punctuation, symbols, numbers and addresses. */
public final class Signs {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d[\\d.,:/\\p{Z}–-]*");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}`´&&[^%&#@§*‰]]+");
    private static final Pattern ADDRESS = Pattern.compile(".*(://|www\\.|\\w@\\w).*");

    private Signs() {}

    /** Nothing for an ordinary word. */
    public static List<Reading> readings(String form) {
        if (PUNCTUATION.matcher(form).matches()) {
            return List.of(Reading.of(form, "PUNCT", "punct"));
        }
        if (NUMBER.matcher(form).matches()) {
            return List.of(Reading.of(form, "NUM", "digits"));
        }
        if (form.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return List.of(Reading.of(form, "SYM", "symbol"));
        }
        return ADDRESS.matcher(form).matches() ? List.of(Reading.of(form, "X", "foreign")) : List.of();
    }

    public static boolean isPunctuation(String form) {
        return PUNCTUATION.matcher(form).matches();
    }

    /** What a punctuation mark does: comma, stop, colon, dash, open, close, quote or slash. */
    public static String role(String mark) {
        return switch (mark.charAt(0)) {
            case ',' -> "comma";
            case '.', '!', '?', '…' -> "stop";
            case ':', ';' -> "colon";
            case '(', '[', '{' -> "open";
            case ')', ']', '}' -> "close";
            default ->
                Character.getType(mark.charAt(0)) == Character.DASH_PUNCTUATION
                        ? "dash"
                        : mark.matches("[/\\\\]") ? "slash" : "quote";
        };
    }
}
