package mostek.corpus;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What someone searches for. Capitals and accents do not count, as a keyboard may lack them.
 *
 * @param parts what a text must hold, folded; one between spaces is a whole word
 */
public record TextQuery(List<String> parts) {
    public static final TextQuery NONE = new TextQuery(List.of());

    /** Folding is on the path of every search through all rules, so the Latin letters are looked up. */
    private static final char[] LATIN = latinLetters();

    /** A stretch of a text. */
    public record Hit(int start, int end) {}

    /** A word in quotation marks must match whole. */
    public static TextQuery of(String query) {
        return new TextQuery(
                Stream.of(fold(Normalizer.normalize(query, Normalizer.Form.NFC)).split("[\\s\\p{Z}]+"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.replaceFirst("^[\"„“](.+)[\"“”]$", " $1 "))
                        .toList());
    }

    private static char[] latinLetters() {
        char[] letters = new char[0x250];
        for (char letter = 0; letter < letters.length; letter++) {
            letters[letter] = Character.toLowerCase(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                    .charAt(0));
        }
        letters['ł'] = 'l';
        letters['Ł'] = 'l';
        return letters;
    }

    /** Each character stays in its place. */
    public static String fold(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < LATIN.length ? LATIN[letters[i]] : Character.toLowerCase(letters[i]);
        }
        return new String(letters);
    }

    /** The words have spaces between them. */
    public boolean matches(String words) {
        return parts.isEmpty() || parts.stream().allMatch((" " + fold(words) + " ")::contains);
    }

    /** In order, and none touching another. */
    public List<Hit> hitsIn(String text) {
        String folded = " " + fold(text) + " ";
        BitSet lit = new BitSet();
        for (String part : parts) {
            for (int at = folded.indexOf(part); at >= 0; at = folded.indexOf(part, at + 1)) {
                int start = part.startsWith(" ") ? at : at - 1;
                lit.set(start, start + part.strip().length());
            }
        }
        return lit.stream()
                .filter(at -> at == 0 || !lit.get(at - 1))
                .mapToObj(at -> new Hit(at, lit.nextClearBit(at)))
                .toList();
    }
}
