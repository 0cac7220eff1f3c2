package mostek.rules;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Rules as text: {@code das x0:AP Stromkabel} and {@code NP(x0 N(kabel) A(zasilający))}. A word that could be taken
 * for notation is put in quotes.
 */
public final class RuleNotation {
    private static final Pattern SLOT = Pattern.compile("x\\d+(:.*)?");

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
        return rule.isDiscard()
                ? "()"
                : append(new StringBuilder(48), rule.body()).toString();
    }

    /** The lemma and features of each target word that has any. */
    public static String grammar(Rule rule) {
        return grammar(rule.output());
    }

    static String grammar(List<Body> output) {
        String text = "";
        for (Body leaf : output) {
            if (leaf instanceof Body.Terminal word
                    && !(word.lemma().isBlank() && word.features().isBlank())) {
                text = (text.isEmpty() ? "" : text + "; ") + (word.lemma() + " " + word.features()).strip();
            }
        }
        return text;
    }

    private static StringBuilder append(StringBuilder text, Body part) {
        if (part instanceof Body.Phrase phrase) {
            text.append(literal(phrase.label())).append('(');
            for (int i = 0; i < phrase.children().size(); i++) {
                append(i == 0 ? text : text.append(' '), phrase.children().get(i));
            }
            return text.append(')');
        }
        return part instanceof Body.Slot slot
                ? text.append('x').append(slot.index())
                : text.append(literal(((Body.Terminal) part).form()));
    }

    private static boolean needsQuotes(String word) {
        for (int i = 0; i < word.length(); i++) {
            char character = word.charAt(i);
            if (character == '(' || character == ')' || character == '"' || Character.isSpaceChar(character)) {
                return true;
            }
        }
        return word.equals("→") || (word.startsWith("x") && SLOT.matcher(word).matches());
    }

    private static String literal(String word) {
        return needsQuotes(word) ? '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : word;
    }
}
