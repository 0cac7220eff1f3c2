package mostek.translate.examples;

import static java.util.stream.Collectors.groupingBy;
import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.language.ContentTree;
import mostek.language.LanguagePair;
import mostek.language.synthesis.Word;
import mostek.translate.model.AnalysedPair;

/** The basic correspondences of one pair, from its links (the paper's sections 2.2 and 2.5). */
final class Correspondences {
    final AnalysedPair pair;
    final LanguagePair languages;
    final NodeTree source;
    private final ContentTree target;
    /** The id of each node's correspondence, or -1. The source positions come first, and then the target positions. */
    private final int[] groups;

    private final Map<Integer, Correspondence> byGroup = new LinkedHashMap<>();

    Correspondences(AnalysedPair pair, LanguagePair languages) {
        this.languages = languages;
        this.pair = pair;
        source = new NodeTree(pair.source());
        List<Dependency> arcs =
                languages.target().withTree(pair.pair().target()).dependencies();
        target = new ContentTree(
                IntStream.range(0, pair.target().size())
                        .map(j -> arcs.isEmpty() ? j - 1 : arcs.get(j).head())
                        .toArray(),
                this::isTargetContent);
        groups = new int[pair.source().size() + pair.target().size()];
        Arrays.fill(groups, -1);
        pair.links().links().stream()
                .filter(link -> source.isNode(link.source())
                        && target.isNode(link.target())
                        && source.isSubjectPronoun(link.source()) == isSubjectPronoun(arcs, link.target()))
                .forEach(link -> join(link.source(), inTarget(link.target())));
        // A function word's translation may be a content word, which then goes with that word's node.
        pair.links().links().stream()
                .filter(link -> !source.isNode(link.source())
                        && !source.isJoiner(link.source())
                        && target.isNode(link.target())
                        && groups[inTarget(link.target())] < 0)
                .forEach(link -> join(source.nodeOf(link.source()), inTarget(link.target())));
        // The subject that Polish omits is an empty node, so the German pronoun does not end up in its verb's example.
        source.nodes.stream()
                .filter(node -> source.isSubjectPronoun(node) && groups[node] < 0)
                .forEach(node -> groups[node] = node);
        mergeRemaining(arcs);
        source.nodes.stream()
                .filter(node -> groups[node] >= 0)
                .collect(groupingBy(node -> groups[node], LinkedHashMap::new, Collectors.toList()))
                .forEach((group, nodes) -> byGroup.put(group, correspondence(group, nodes)));
    }

    private boolean isTargetContent(int position) {
        Word word = pair.target().get(position);
        return word.carriesMeaning()
                || word.role == Word.Role.NEGATION
                || word.role == Word.Role.RELATIVE
                || (word.tag().equals("PRON") && word.role != Word.Role.REFLEXIVE);
    }

    private boolean isSubjectPronoun(List<Dependency> arcs, int position) {
        return !arcs.isEmpty()
                && arcs.get(position).relation().startsWith("nsubj")
                && pair.target().get(position).role == Word.Role.PERSONAL;
    }

    private int inTarget(int position) {
        return pair.source().size() + position;
    }

    private void join(int one, int other) {
        int group = groups[one] < 0 ? one : groups[one];
        int old = groups[other];
        Arrays.setAll(groups, i -> i == one || i == other || (old >= 0 && groups[i] == old) ? group : groups[i]);
    }

    /**
     * Two unlinked roots correspond to each other. Any other unlinked node joins the correspondence of its nearest
     * linked ancestor.
     */
    private void mergeRemaining(List<Dependency> arcs) {
        int sourceRoot = source.nodes.stream()
                .filter(node -> source.parent(node) == Dependency.ROOT)
                .findFirst()
                .orElseThrow();
        if (groups[sourceRoot] < 0 && groups[inTarget(target.root())] < 0) {
            join(sourceRoot, inTarget(target.root()));
        }
        int[] linked = groups.clone();
        for (int node : source.nodes) {
            for (int above = node; above != Dependency.ROOT && groups[node] < 0; above = source.parent(above)) {
                groups[node] = linked[above];
            }
        }
        for (int node = 0; node < pair.target().size(); node++) {
            for (int above = node;
                    above != Dependency.ROOT
                            && groups[inTarget(node)] < 0
                            && target.isNode(node)
                            && !isSubjectPronoun(arcs, node);
                    above = target.parent(above)) {
                groups[inTarget(node)] = linked[inTarget(above)];
            }
        }
    }

    private Correspondence correspondence(int group, List<Integer> nodes) {
        List<Integer> words = IntStream.range(0, pair.target().size())
                .filter(j -> groups[inTarget(target.nodeOf(j))] == group
                        && (target.isNode(j) || !matches(pair.target().get(j).tag(), "PUNCT|CCONJ|SCONJ|SYM")))
                .boxed()
                .toList();
        int head = words.stream()
                .filter(target::isNode)
                .min(Comparator.comparingInt(j -> target.distance(j, target.root())))
                .orElse(-1);
        return new Correspondence(
                this,
                nodes.stream().sorted(Comparator.comparingInt(source::depth)).toList(),
                words,
                words.stream()
                        .filter(j -> (target.isNode(j) && !translatesOnlyFunctionWords(j))
                                || pair.target().get(j).role == Word.Role.REFLEXIVE
                                || (pair.target().get(j).isPreposition() && target.nodeOf(j) != head))
                        .toList(),
                head);
    }

    private boolean translatesOnlyFunctionWords(int position) {
        List<Link> links = pair.links().linksOf(WordRef.inTarget(position));
        return !links.isEmpty()
                && links.stream()
                        .noneMatch(link -> source.isNode(link.source())
                                || source.words.get(link.source()).light());
    }

    Collection<Correspondence> all() {
        return byGroup.values();
    }

    /** The correspondence that contains a source node. */
    Optional<Correspondence> at(int node) {
        return node == Dependency.ROOT ? Optional.empty() : Optional.ofNullable(byGroup.get(groups[node]));
    }

    /** Whether the two are next to each other in both trees. The target may have either on top. */
    boolean adjoin(Correspondence upper, Correspondence lower) {
        return lower.isExample()
                && upper.nodes.contains(source.parent(lower.top()))
                && (upper.target.contains(target.parent(lower.targetHead))
                        || lower.target.contains(target.parent(upper.targetHead)));
    }
}
