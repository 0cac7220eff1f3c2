package mostek.language.polish;

import static mostek.support.Regex.matches;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.language.Orthography;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/** Polish quotation marks, and the spellings that depend on a neighbour. */
final class PolishOrthography implements Orthography {
    private static final String QUOTES = "quotation marks";
    private static final Pattern NEEDS_WE = Pattern.compile("(?iu)[wf][^aeiouyąęó].*|mnie");
    private static final Pattern NEEDS_ZE =
            Pattern.compile("(?iu)(?:sz|rz|[zźżś]|s(?!z))[^aeiouyąęó].*|mną|sobą|wszyst.*|wzgl.*");

    /** A name such as "SSD" or "F1" is read letter by letter, and so begins with no cluster. */
    private static final Pattern SPELLED_OUT = Pattern.compile("[\\p{Lu}&&[^AEIOUYĄĘÓ]]+(?:\\P{L}.*)?");

    @Override
    public void observe(Word[] sentence, StyleCounts counts) {
        Stream.of(sentence)
                .map(word -> word.form)
                .filter(form -> matches(form, "[\"„]"))
                .findFirst()
                .ifPresent(mark -> counts.observe(QUOTES, mark));
    }

    @Override
    public String quotationMark(String given, boolean closes, StyleCounts counts) {
        return counts.usual(QUOTES, 2).filter("\""::equals).orElse(closes ? "”" : "„");
    }

    /** "w" and "z" get a vowel before a cluster that begins with their own sound. */
    @Override
    public String prepositionBefore(String preposition, String next) {
        boolean spelledOut = SPELLED_OUT.matcher(next).matches();
        return switch (preposition) {
            case "w", "we" -> !spelledOut && NEEDS_WE.matcher(next).matches() ? "we" : "w";
            case "z", "ze" -> !spelledOut && NEEDS_ZE.matcher(next).matches() ? "ze" : "z";
            default -> preposition;
        };
    }

    @Override
    public boolean takesEnding(String word) {
        return matches(word, "(?iu).+ł[aoiy]?");
    }
}
