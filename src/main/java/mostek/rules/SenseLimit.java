package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import mostek.corpus.PhraseLabels;

/**
 * A context condition in a written rule, stored as a pseudo-word of its input. "Bereich [+markieren] → zakres"
 * translates only "Bereich", and only where it goes with "markieren". No real word has such brackets.
 */
public final class SenseLimit {
    /** The regular expression for a limit as a user types it. */
    public static final String NOTATION = "\\[\\+ *([^\\[\\] ]+) *]";

    private static final String OPENING = "[+";

    private SenseLimit() {}

    public static String format(String neighbour) {
        return OPENING + neighbour + "]";
    }

    public static boolean isLimit(Symbol symbol) {
        return !symbol.slot()
                && symbol.text().startsWith(OPENING)
                && symbol.text().endsWith("]");
    }

    /** The conditions of the rule's limits, without their brackets. */
    public static List<String> conditionsOf(Rule rule) {
        List<String> neighbours = new ArrayList<>(0);
        for (Symbol symbol : rule.input()) {
            if (isLimit(symbol)) {
                neighbours.add(
                        symbol.text().substring(OPENING.length(), symbol.text().length() - 1));
            }
        }
        return neighbours;
    }

    /** The conditions that are words. The others name the case after a preposition, as in "an [1] [+accusative]". */
    public static List<String> wordsOf(Rule rule) {
        return conditionsOf(rule).stream()
                .filter(limit -> !PhraseLabels.REQUIREMENTS.contains(limit))
                .toList();
    }

    /** The rule without its limits. */
    public static Rule removedFrom(Rule rule) {
        return conditionsOf(rule).isEmpty()
                ? rule
                : new Rule(
                        rule.input().stream().filter(symbol -> !isLimit(symbol)).toList(), rule.body());
    }
}
