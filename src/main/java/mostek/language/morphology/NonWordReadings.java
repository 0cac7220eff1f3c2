package mostek.language.morphology;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.regex.Pattern;
import mostek.corpus.Literals;
import mostek.corpus.Tags;

/** The readings of tokens that are no words of any language: punctuation, symbols, numbers and other {@link Literals}. */
public final class NonWordReadings {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d[\\d.,:/\\p{Z}–-]*");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}`´&&[^%&#@§*‰]]+");

    private NonWordReadings() {}

    /** Returns the token's readings, or an empty list for an ordinary word. */
    public static List<Reading> readings(String form) {
        if (isPunctuation(form)) {
            return List.of(Reading.of(form, "PUNCT", "punct"));
        }
        if (NUMBER.matcher(form).matches() || Literals.isNumber(form)) {
            return List.of(Reading.of(form, "NUM", "digits"));
        }
        if (Literals.is(form)) {
            return List.of(Reading.of(form, "PROPN", "label"));
        }
        return form.codePoints().noneMatch(Character::isLetterOrDigit)
                ? List.of(Reading.of(form, "SYM", "symbol"))
                : List.of();
    }

    public static boolean isPunctuation(String form) {
        return PUNCTUATION.matcher(form).matches() ? !form.equals("{}") : Tags.isFormatting(form);
    }

    /** Classifies a punctuation mark as comma, stop, colon, dash, open, close, quote or slash. */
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
                        : matches(mark, "[/\\\\]") ? "slash" : "quote";
        };
    }
}
