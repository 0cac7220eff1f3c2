package mostek.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;

/**
 * Detects pairs whose links yield one large rule that matches no other sentence, and finds the links to blame (the
 * paper's section 4).
 */
public final class StoredWhole {
    private static final int FEWEST_NEARLY = 5;
    private static final double SHARE_NEARLY = 0.7;

    private StoredWhole() {}

    /** How much of a pair is in one rule. */
    public enum Degree {
        NO,
        /** One rule holds at least five of the linked target words, and 70% of them. */
        NEARLY,
        /** One rule holds every word. A single word on either side has no parts to learn, so it does not count. */
        WHOLE
    }

    public static Degree degree(Pair pair, List<RuleOccurrence> rules) {
        int most = 0;
        int sum = 0;
        BitSet linked = new BitSet();
        for (RuleOccurrence each : rules) {
            Rule rule = each.rule();
            if (pair.target().size() > 1
                    && rule.input().size() > 1
                    && rule.kind() == RuleKind.DICTIONARY
                    && rule.output().size() == pair.target().size()) {
                return Degree.WHOLE;
            }
            linked.clear();
            each.links().forEach(link -> linked.set(link.target()));
            most = Math.max(most, linked.cardinality());
            sum += linked.cardinality();
        }
        return most >= Math.max(FEWEST_NEARLY, SHARE_NEARLY * sum) ? Degree.NEARLY : Degree.NO;
    }

    /**
     * The fewest links found whose removal leaves less of the pair in one rule, and of those the ones that free most nodes.
     * It tries each link alone, and each node's smallest fixes. Empty when none of these helps.
     */
    public static List<Link> linksToBlame(Pair pair, Alignment alignment) {
        return linksToBlame(pair, alignment, Alignment.EMPTY);
    }

    /** Like {@link #linksToBlame(Pair, Alignment)}, but blames as few of the {@code manual} links as it can. */
    static List<Link> linksToBlame(Pair pair, Alignment alignment, Alignment manual) {
        Degree degree = degree(pair, Extractor.extract(pair, alignment));
        List<List<Link>> candidates = new ArrayList<>();
        alignment.links().forEach(link -> candidates.add(List.of(link)));
        SpanMasks spanMasks = new SpanMasks(pair.tree(), alignment);
        for (int node = 0; node < pair.tree().size(); node++) {
            if (!pair.tree().isWord(node) && !spanMasks.isInducing(node)) {
                candidates.addAll(Diagnosis.smallestFixes(pair.source(), spanMasks, node, alignment.links(), manual));
            }
        }
        Comparator<List<Link>> cost = Diagnosis.byCost(manual);
        candidates.sort(cost);
        List<Link> best = List.of();
        int mostNodes = degree == Degree.WHOLE ? 0 : spanMasks.inducingNodes().cardinality();
        for (List<Link> candidate : candidates) {
            if (!best.isEmpty() && cost.compare(candidate, best) > 0) {
                break;
            }
            Alignment rest = alignment.without(candidate::contains);
            int nodes = new SpanMasks(pair.tree(), rest).inducingNodes().cardinality();
            if (nodes > mostNodes && degree(pair, Extractor.extract(pair, rest)).compareTo(degree) < 0) {
                best = candidate;
                mostNodes = nodes;
            }
        }
        return best;
    }

    /** Formats each link with its words, as "0-2 (ich – kabel)". */
    public static String describe(Pair pair, List<Link> links) {
        return links.stream()
                .map(link -> link + " (" + pair.describe(link) + ")")
                .collect(joining(", "));
    }
}
