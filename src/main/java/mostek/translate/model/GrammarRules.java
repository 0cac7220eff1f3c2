package mostek.translate.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import mostek.language.Language;
import mostek.language.parser.Attachment;
import mostek.language.synthesis.Word;
import mostek.rules.Symbol;

/** Parsing rules over two phrases, carried over from what the target parser's grammar allows. */
public final class GrammarRules {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("noun", "NP"),
            Map.entry("fin", "VP"),
            Map.entry("inf", "VP"),
            Map.entry("adj", "AP"),
            Map.entry("adv", "ADVP"),
            Map.entry("num", "QP"),
            Map.entry("prep", "ADP"),
            Map.entry("comp", "SCONJ"),
            Map.entry("conj", "CCONJ"),
            Map.entry("part", "PART"),
            Map.entry("punct", "PUNCT"));

    /** By the labels of head and dependent, and whether the dependent comes first: the relation. */
    private final Map<List<Object>, String> relations = new HashMap<>();

    public GrammarRules(Language target) {
        for (Attachment each : target.attachments()) {
            String head = LABELS.get(each.head());
            String dependent = LABELS.get(each.dependent());
            if (head != null && dependent != null) {
                relations.putIfAbsent(List.of(head, dependent, each.dependentFirst()), each.relation());
            }
        }
    }

    /** The grammar knows words, so a phrase goes by its head. */
    private static String headOf(String label) {
        return label.equals("PP") ? "NP" : label.equals("S") ? "VP" : label;
    }

    /** The rule for two phrases, given in source order. The odds are those of swapping them, if the rule does. */
    public Option rule(String left, String right, boolean headOnLeft, OptionalDouble swap) {
        String head = headOnLeft ? left : right;
        String relation =
                relations.get(List.of(headOf(head), headOf(headOnLeft ? right : left), headOnLeft == swap.isPresent()));
        float[] features = new float[Feature.COUNT];
        features[Feature.UNGRAMMATICAL.slot] = relation == null && swap.isPresent() ? 1 : 0;
        features[Feature.SWAPS.slot] = swap.isPresent() ? 1 : 0;
        features[Feature.ORDER.slot] = (float) swap.orElse(0);
        String label = relation == null ? "XP" : relation.equals("case") ? "PP" : relation.equals("mark") ? "S" : head;
        return new Option(
                List.of(Symbol.slot(left), Symbol.slot(right)),
                label,
                new Word[2],
                swap.isPresent() ? new int[] {1, 0} : new int[] {0, 1},
                features,
                Basis.of(relation == null ? Basis.Kind.SEQUENCE : Basis.Kind.GRAMMAR));
    }
}
