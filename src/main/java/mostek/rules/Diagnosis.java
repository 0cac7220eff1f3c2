package mostek.rules;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Wording;

/**
 * Why a tree node induces no rule, and the smallest change that would let it.
 *
 * @param blamed the links from outside the node that reach into its source span
 * @param fix the fewest links to remove; none where no removal helps
 * @param gained the rules that the pair would then give, and does not now
 */
public record Diagnosis(Cause cause, List<Link> blamed, List<Link> fix, List<RuleOccurrence> gained) {

    /** Which condition of the paper's Definition 1 the node fails. */
    public enum Cause {
        /** The node does induce a rule. */
        NONE,
        UNLINKED,
        /** One of the node's source words is also linked to a target word outside the node. */
        SHARED,
        /** Words that are linked elsewhere stand between the node's source words. */
        GAP,
        /** The diagnosis is not of a node but of the pair, which is stored whole or nearly whole. */
        WHOLE
    }

    /**
     * Diagnoses a node. A word is diagnosed by its part-of-speech node, as only that can induce a rule. The fix removes
     * as few of the {@code manual} links as it can, so suggested links go first.
     */
    public static Diagnosis of(Pair pair, Alignment alignment, int wordOrNode, Alignment manual) {
        int node = pair.tree().isWord(wordOrNode) ? pair.tree().parent(wordOrNode) : wordOrNode;
        SpanMasks spanMasks = new SpanMasks(pair.tree(), alignment);
        if (spanMasks.isInducing(node) || !spanMasks.hasLinks(node)) {
            return new Diagnosis(
                    spanMasks.hasLinks(node) ? Cause.NONE : Cause.UNLINKED, List.of(), List.of(), List.of());
        }
        List<Link> links = alignment.links();
        IntPredicate intrudes = link -> !spanMasks.spanHas(node, link)
                && links.get(link).source() >= spanMasks.sourceStart(node)
                && links.get(link).source() < spanMasks.sourceEnd(node);
        List<Link> shared = IntStream.range(0, links.size())
                .filter(intrudes)
                .filter(link -> spanMasks.maskHas(node, link))
                .mapToObj(links::get)
                .toList();
        List<Link> blamed = shared.isEmpty()
                ? IntStream.range(0, links.size())
                        .filter(intrudes)
                        .mapToObj(links::get)
                        .toList()
                : shared;
        List<Link> fix = Collections.max(
                smallestFixes(pair.source(), spanMasks, node, links, manual),
                Comparator.<List<Link>>comparingInt(removed -> linkedWords(alignment.without(removed::contains)))
                        .thenComparingInt(removed -> new SpanMasks(pair.tree(), alignment.without(removed::contains))
                                .inducingNodes()
                                .cardinality()));
        return new Diagnosis(shared.isEmpty() ? Cause.GAP : Cause.SHARED, blamed, fix, gained(pair, alignment, fix));
    }

    /** Diagnoses a pair that is stored whole or nearly whole. */
    public static Diagnosis ofWhole(Pair pair, Alignment alignment, Alignment manual) {
        List<Link> blamed = StoredWhole.linksToBlame(pair, alignment, manual);
        return new Diagnosis(Cause.WHOLE, blamed, blamed, gained(pair, alignment, blamed));
    }

    private static List<RuleOccurrence> gained(Pair pair, Alignment alignment, List<Link> removed) {
        Set<Rule> known = Extractor.extract(pair, alignment).stream()
                .map(RuleOccurrence::rule)
                .collect(toSet());
        return Extractor.extract(pair, alignment.without(removed::contains)).stream()
                .filter(each -> !each.rule().isDiscard() && !known.contains(each.rule()))
                .toList();
    }

    private static int linkedWords(Alignment links) {
        return (int) (links.links().stream().map(Link::source).distinct().count()
                + links.links().stream().map(Link::target).distinct().count());
    }

    /**
     * The cheapest sets of links whose removal makes the node rule-inducing. The node needs a source span to itself, so
     * each span between two of its source words is tried, at the cost of the node's links outside the span and all
     * other links inside it. A span with only the node's function words is skipped, as it would make an article
     * translate a noun.
     */
    static List<List<Link>> smallestFixes(
            Sentence source, SpanMasks spanMasks, int node, List<Link> links, Alignment manual) {
        Comparator<List<Link>> cost = byCost(manual);
        int[] own = IntStream.range(0, links.size())
                .filter(link -> spanMasks.spanHas(node, link))
                .map(link -> links.get(link).source())
                .distinct()
                .toArray();
        boolean hasContent = Arrays.stream(own).anyMatch(word -> carriesMeaning(source, word));
        List<List<Link>> smallest = new ArrayList<>();
        for (int first = 0; first < own.length; first++) {
            for (int last = first; last < own.length; last++) {
                if (hasContent && Arrays.stream(own, first, last + 1).noneMatch(word -> carriesMeaning(source, word))) {
                    continue;
                }
                List<Link> removed = new ArrayList<>();
                for (int link = 0; link < links.size(); link++) {
                    if (spanMasks.spanHas(node, link)
                            != (links.get(link).source() >= own[first]
                                    && links.get(link).source() <= own[last])) {
                        removed.add(links.get(link));
                    }
                }
                smallest.removeIf(longer -> cost.compare(longer, removed) > 0);
                if (smallest.isEmpty() || cost.compare(smallest.get(0), removed) == 0) {
                    smallest.add(removed);
                }
            }
        }
        return smallest;
    }

    static Comparator<List<Link>> byCost(Alignment manual) {
        return Comparator.<List<Link>>comparingLong(
                        removed -> removed.stream().filter(manual::joins).count())
                .thenComparingInt(List::size);
    }

    private static boolean carriesMeaning(Sentence sentence, int word) {
        Token token = sentence.tokens().get(word);
        return token.tag().isEmpty() ? token.form().length() > 3 : token.isContentWord();
    }

    /** The reason in plain words. */
    public String explain(Pair pair) {
        String sources = blamed.stream()
                .map(Link::source)
                .distinct()
                .map(word -> Wording.quoted(pair.source().form(word)))
                .limit(4)
                .collect(joining(", "));
        String targets = blamed.stream()
                .map(Link::target)
                .distinct()
                .map(word -> Wording.quoted(pair.target().form(word)))
                .limit(4)
                .collect(joining(", "));
        return switch (cause) {
            case NONE -> tr("This part has a rule of its own.");
            case WHOLE -> tr("The links tie most of this pair into one rule, which fits hardly any other sentence.");
            case UNLINKED -> tr("No word in this part is linked, so nothing says what it translates.");
            case SHARED ->
                tr(
                        "This part has to share {0} with {1}, which is outside it. So they can only be learned together.",
                        sources, targets);
            case GAP ->
                tr(
                        "The words linked to this part do not stand together. Between them: {0}, linked to {1}.",
                        sources, targets);
        };
    }
}
