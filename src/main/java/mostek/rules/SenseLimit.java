package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import mostek.corpus.PhraseLabels;

/**
 * A word in a written rule's input that only says where the rule holds. "Bereich [+markieren] → zakres" translates
 * "Bereich" alone, and only beside "markieren". No word of a sentence has such brackets.
 */
public final class SenseLimit {
    /** As a person types it. */
    public static final String NOTATION = "\\[\\+ *([^\\[\\] ]+) *]";

    private static final String OPENING = "[+";

    private SenseLimit() {}

    public static String spelled(String neighbour) {
        return OPENING + neighbour + "]";
    }

    public static boolean is(Symbol symbol) {
        return !symbol.slot()
                && symbol.text().startsWith(OPENING)
                && symbol.text().endsWith("]");
    }

    /** The neighbours that the rule asks for. */
    public static List<String> of(Rule rule) {
        List<String> neighbours = new ArrayList<>(0);
        for (Symbol symbol : rule.input()) {
            if (is(symbol)) {
                neighbours.add(
                        symbol.text().substring(OPENING.length(), symbol.text().length() - 1));
            }
        }
        return neighbours;
    }

    /** Those of them that are words. The others name the case after a preposition, as in "an [1] [+accusative]". */
    public static List<String> wordsOf(Rule rule) {
        return of(rule).stream()
                .filter(limit -> !PhraseLabels.DEMANDS.contains(limit))
                .toList();
    }

    /** The same rule as it would be with no limit. */
    public static Rule removedFrom(Rule rule) {
        return of(rule).isEmpty()
                ? rule
                : new Rule(rule.input().stream().filter(symbol -> !is(symbol)).toList(), rule.body());
    }
}
