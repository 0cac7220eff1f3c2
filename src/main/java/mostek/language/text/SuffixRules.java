package mostek.language.text;

import java.util.Collection;
import java.util.List;

/** Derives one word from another by a table of endings. */
public final class SuffixRules {
    private SuffixRules() {}

    /** Applies each row whose ending the word has. With the separator ":", the row "ung:en" makes "prüfen" of "prüfung". */
    public static List<String> replaced(String word, Collection<String> rows, String separator) {
        return rows.stream()
                .map(row -> row.split(separator, 2))
                .filter(row -> word.endsWith(row[0]))
                .map(row -> word.substring(0, word.length() - row[0].length()) + row[1])
                .toList();
    }
}
