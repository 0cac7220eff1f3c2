package mostek.language.polish;

import java.util.regex.Pattern;
import mostek.language.Orthography;

/** Polish quotation marks, and the spellings that depend on a neighbour. */
final class PolishOrthography implements Orthography {
    private static final Pattern NEEDS_WE = Pattern.compile("(?iu)[wf][^aeiouyąęó].*|mnie");
    private static final Pattern NEEDS_ZE =
            Pattern.compile("(?iu)(?:sz|rz|[zźżś]|s(?!z))[^aeiouyąęó].*|mną|sobą|wszyst.*|wzgl.*");

    @Override
    public String quotationMark(String given, boolean closes) {
        return closes ? "”" : "„";
    }

    /** "w" and "z" get a vowel before a cluster that begins with their own sound. */
    @Override
    public String prepositionBefore(String preposition, String next) {
        return switch (preposition) {
            case "w", "we" -> NEEDS_WE.matcher(next).matches() ? "we" : "w";
            case "z", "ze" -> NEEDS_ZE.matcher(next).matches() ? "ze" : "z";
            default -> preposition;
        };
    }

    @Override
    public boolean takesEnding(String word) {
        return word.matches("(?iu).+ł[aoiy]?");
    }
}
