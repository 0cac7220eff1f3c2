package mostek.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;

/**
 * Finds pairs that are stored whole, as one rule that fits no other sentence, and the links to blame (the paper's
 * section 4).
 */
public final class StoredWhole {
    private StoredWhole() {}

    /** Whether one rule holds every word. A single word on either side has no parts to learn, so it does not count. */
    public static boolean holds(Pair pair, List<Occurrence> rules) {
        return pair.target().size() > 1
                && rules.stream()
                        .map(Occurrence::rule)
                        .anyMatch(rule -> rule.input().size() > 1
                                && rule.kind() == RuleKind.DICTIONARY
                                && rule.output().size() == pair.target().size());
    }

    /**
     * The fewest links found whose removal lets a part of the pair have a rule, and of those the ones that free most
     * nodes. It tries each link alone, and for each node the links that reach into its stretch of the source from
     * outside it. Empty when none of these helps.
     */
    public static List<Link> linksToBlame(Pair pair, Alignment alignment) {
        List<List<Link>> candidates = new ArrayList<>();
        alignment.links().forEach(link -> candidates.add(List.of(link)));
        SpanMasks vectors = new SpanMasks(pair.tree(), alignment);
        for (int node = 0; node < pair.tree().size(); node++) {
            if (vectors.hasLinks(node)) {
                candidates.add(intruders(vectors, node, alignment.links()));
            }
        }
        candidates.sort(Comparator.comparingInt(List::size));
        List<Link> best = List.of();
        int mostNodes = 0;
        for (List<Link> candidate : candidates) {
            if (!best.isEmpty() && candidate.size() > best.size()) {
                break;
            }
            Alignment rest = alignment.without(candidate::contains);
            int nodes = new SpanMasks(pair.tree(), rest).inducingNodes().cardinality();
            if (nodes > mostNodes && !holds(pair, Extractor.extract(pair, rest))) {
                best = candidate;
                mostNodes = nodes;
            }
        }
        return best;
    }

    /** "0-2 (ich – kabel)" for each link. */
    public static String describe(Pair pair, List<Link> links) {
        return links.stream()
                .map(link -> link + " (" + pair.describe(link) + ")")
                .collect(joining(", "));
    }

    private static List<Link> intruders(SpanMasks vectors, int node, List<Link> links) {
        return IntStream.range(0, links.size())
                .filter(link -> !vectors.spanHas(node, link))
                .mapToObj(links::get)
                .filter(link -> link.source() >= vectors.sourceStart(node) && link.source() < vectors.sourceEnd(node))
                .toList();
    }
}
