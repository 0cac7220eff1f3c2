package mostek.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Rules as text: {@code das x0:AP Stromkabel} and {@code NP(x0 N(kabel) A(zasilający))}. A word that could be taken
 * for notation is put in quotes.
 */
public final class RuleNotation {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("x\\d+(:.*)?|→|.*[()\"\\p{Z}].*");

    private RuleNotation() {}

    public static String input(List<Symbol> input) {
        StringJoiner text = new StringJoiner(" ");
        int slots = 0;
        for (Symbol symbol : input) {
            text.add((symbol.slot() ? "x" + slots++ + ":" : "") + literal(symbol.text()));
        }
        return text.toString();
    }

    public static String body(Rule rule) {
        return rule.isDiscard() ? "()" : part(rule.body());
    }

    /** The lemma and features of each target word that has any. */
    public static String grammar(Rule rule) {
        return rule.words().stream()
                .map(word -> (word.lemma() + " " + word.features()).strip())
                .filter(text -> !text.isEmpty())
                .collect(joining("; "));
    }

    private static String part(Body part) {
        if (part instanceof Body.Phrase phrase) {
            return literal(phrase.label())
                    + phrase.children().stream().map(RuleNotation::part).collect(joining(" ", "(", ")"));
        }
        return part instanceof Body.Slot slot ? "x" + slot.index() : literal(((Body.Word) part).form());
    }

    private static String literal(String word) {
        return NEEDS_QUOTES.matcher(word).matches()
                ? '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : word;
    }
}
