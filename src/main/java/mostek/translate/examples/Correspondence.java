package mostek.translate.examples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.corpus.WordRef;
import mostek.rules.SourcedRule;
import mostek.translate.steps.LearnedRules;

/** A basic correspondence: nodes of a pair's two trees that translate each other. Its combinations are found on retrieval. */
final class Correspondence {
    final Correspondences of;
    /** The source nodes, with the top one first. */
    final List<Integer> nodes;
    /** The target words with their function words. A subject that the target omits has none. */
    final List<Integer> target;
    /** The target words that are kept when the input has other function words than the example. */
    final List<Integer> core;
    /** The top target word, or -1. */
    final int targetHead;
    /** How many of its content words have no link, and so were only merged in. */
    final long unlinked;

    Correspondence(Correspondences of, List<Integer> nodes, List<Integer> target, List<Integer> core, int targetHead) {
        this.of = of;
        this.nodes = nodes;
        this.target = target;
        this.core = core;
        this.targetHead = targetHead;
        unlinked = core.stream()
                .filter(j -> of.pair.target().get(j).carriesMeaning()
                        && !of.pair.links().touches(WordRef.inTarget(j)))
                .count();
    }

    int top() {
        return nodes.get(0);
    }

    /** Whether this can serve as an example. Its nodes must be connected, as only a subtree can be matched in another tree. */
    boolean isExample() {
        return !core.isEmpty()
                && !of.source.isSubjectPronoun(top())
                && nodes.stream().skip(1).allMatch(node -> nodes.contains(of.source.parent(node)));
    }

    /** The source nodes just below the correspondence. */
    List<Integer> below() {
        return nodes.stream()
                .flatMap(node -> of.source.children(node).stream())
                .filter(child -> !nodes.contains(child))
                .toList();
    }

    /** The numeral and the way the target writes it, if this correspondence translates a number as a number. */
    Optional<Map.Entry<Numeral, Numeral.Style>> numeral() {
        return nodes.size() > 1 || core.size() > 1
                ? Optional.empty()
                : Numeral.at(of.source.words, top(), of.languages)
                        .flatMap(numeral -> numeral.styleOf(of.pair.target().get(core.get(0)))
                                .map(style -> Map.entry(numeral, style)));
    }

    /** Some correspondences of one pair as one rule, for the listing and for reviews. */
    static SourcedRule learned(List<Correspondence> parts) {
        Correspondences pair = parts.get(0).of;
        return LearnedRules.of(
                pair.pair,
                parts.stream()
                        .flatMap(part -> part.nodes.stream())
                        .flatMap(node -> pair.source.members(node).stream())
                        .filter(word -> !pair.source.isJoiner(word))
                        .sorted()
                        .toList(),
                parts.stream().flatMap(part -> part.target.stream()).sorted().toList(),
                List.of(pair.pair.id()));
    }
}
