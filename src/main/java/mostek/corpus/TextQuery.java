package mostek.corpus;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's search query. It ignores case and accents, as a keyboard may lack the accented letters.
 *
 * @param parts the folded strings that a text must contain; a part with a space at each end must match a whole word
 */
public record TextQuery(List<String> parts) {
    public static final TextQuery NONE = new TextQuery(List.of());

    /** The folded form of each Latin letter. It is a table, as a search through all rules folds every one of them. */
    private static final char[] LATIN = latinLetters();

    /** Parses a query. A word in quotation marks must match a whole word. */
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

    /** Removes case and accents. The result has the same length, so its offsets hold for the original too. */
    public static String fold(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < LATIN.length ? LATIN[letters[i]] : Character.toLowerCase(letters[i]);
        }
        return new String(letters);
    }

    /** Whether the text, whose words are separated by spaces, contains every part of the query. */
    public boolean matches(String words) {
        return parts.isEmpty() || parts.stream().allMatch((" " + fold(words) + " ")::contains);
    }

    /** The ranges to highlight, in order. Ranges that overlap or touch are merged. */
    public List<Span> hitsIn(String text) {
        String folded = " " + fold(text) + " ";
        BitSet highlighted = new BitSet();
        for (String part : parts) {
            for (int at = folded.indexOf(part); at >= 0; at = folded.indexOf(part, at + 1)) {
                int start = part.startsWith(" ") ? at : at - 1;
                highlighted.set(start, start + part.strip().length());
            }
        }
        return highlighted.stream()
                .filter(at -> at == 0 || !highlighted.get(at - 1))
                .mapToObj(at -> new Span(at, highlighted.nextClearBit(at)))
                .toList();
    }
}
