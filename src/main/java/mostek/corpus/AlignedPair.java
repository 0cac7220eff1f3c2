package mostek.corpus;

import java.util.Map;

/**
 * A pair with one set of links.
 *
 * @param columns the other cells of its spreadsheet row, by title
 */
public record AlignedPair(Pair pair, Alignment alignment, Map<String, String> columns) {
    public AlignedPair(Pair pair, Alignment alignment) {
        this(pair, alignment, Map.of());
    }
}
