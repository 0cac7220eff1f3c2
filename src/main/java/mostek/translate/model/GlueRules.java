package mostek.translate.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.language.parser.AllowedArc;

/** Binary rules that join two adjacent phrases. They are derived from the arcs that the target parser's grammar allows. */
public final class GlueRules {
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

    /** Maps the head's label, the dependent's label and whether the dependent comes first to their dependency relation. */
    private final Map<List<Object>, String> relations = new HashMap<>();

    public GlueRules(Language target) {
        for (AllowedArc each : target.allowedArcs()) {
            String head = LABELS.get(each.head());
            String dependent = LABELS.get(each.dependent());
            if (head != null && dependent != null) {
                relations.putIfAbsent(List.of(head, dependent, each.dependentFirst()), each.relation());
            }
        }
    }

    /**
     * The label under which a phrase is looked up. The parser's arcs join words, so a PP counts as its noun and an S as
     * its verb.
     */
    private static String headOf(String label) {
        return label.equals("PP") ? "NP" : label.equals("S") ? "VP" : label;
    }

    /** The labels of all phrases that a glue rule can join. */
    public static List<String> labels() {
        return Stream.concat(LABELS.values().stream(), Stream.of("PP", "S"))
                .distinct()
                .sorted()
                .toList();
    }

    /** The label of the phrase made of two phrases, given in source order. Empty if the grammar has no such arc. */
    public Optional<String> labelOf(String left, String right, boolean headOnLeft, boolean swapped) {
        String head = headOnLeft ? left : right;
        String relation =
                relations.get(List.of(headOf(head), headOf(headOnLeft ? right : left), headOnLeft == swapped));
        return relation == null
                ? Optional.empty()
                : Optional.of(relation.equals("case") ? "PP" : relation.equals("mark") ? "S" : head);
    }
}
