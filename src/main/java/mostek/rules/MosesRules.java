package mostek.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import mostek.corpus.Alignment;
import mostek.corpus.Link;

/**
 * The fields of a rule in Moses's string-to-tree notation.
 */
public final class MosesRules {
    public static final String SEPARATOR = " ||| ";

    private MosesRules() {}

    /** The source and target fields. */
    public static String sides(Rule rule) {
        StringJoiner source = new StringJoiner(" ");
        rule.input().forEach(symbol -> source.add(symbol.slot() ? slot(symbol.text()) : escape(symbol.text())));
        StringJoiner target = new StringJoiner(" ");
        for (Body leaf : rule.output()) {
            target.add(leaf instanceof Body.Slot slot ? slot(slot.label()) : escape(((Body.Terminal) leaf).form()));
        }
        return source.add("[X]") + SEPARATOR + target.add("[" + escape(rule.root()) + "]");
    }

    /** The alignment field: word links, and the links between slots that give their order. */
    public static String alignment(Rule rule, List<Link> wordLinks) {
        List<Link> links = new ArrayList<>();
        wordLinks.forEach(link -> links.add(Link.sure(link.source(), link.target())));
        int[] slotPositions = rule.slotPositions();
        List<Body> output = rule.output();
        for (int i = 0; i < output.size(); i++) {
            if (output.get(i) instanceof Body.Slot slot) {
                links.add(Link.sure(slotPositions[slot.index()], i));
            }
        }
        return new Alignment(links).toString();
    }

    /** A key for the order of the slots, in which two rules with the same Moses fields may still differ. */
    static String slotOrder(Rule rule) {
        return rule.output().stream()
                .filter(Body.Slot.class::isInstance)
                .map(Body::toString)
                .collect(joining());
    }

    private static String slot(String label) {
        return "[X][" + escape(label) + "]";
    }

    /** Moses's own escapes for the characters of its syntax. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("|", "&#124;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("[", "&#91;")
                .replace("]", "&#93;")
                .replaceAll("\\p{Z}", "_");
    }
}
