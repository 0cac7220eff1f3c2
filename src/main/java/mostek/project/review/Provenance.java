package mostek.project.review;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.AlignmentGraph;
import mostek.rules.Body;
import mostek.rules.LinkChoice;
import mostek.rules.Rule;
import mostek.rules.RuleOccurrence;
import mostek.rules.RuleSense;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Leads from a rule back to the words and links that taught it. */
public final class Provenance {
    private static final int SHARED_STEM = 4;

    private Provenance() {}

    /** The part of a pair that a rule stands for: positions of words on both sides, and tree nodes with the top one first. */
    public record Part(Set<Integer> source, Set<Integer> target, List<Integer> nodes) {}

    /**
     * Among the pair's links to the target word, finds the one whose source word shares the longest prefix with a word of
     * the rule.
     */
    public static Optional<Link> linkBehind(AnnotatedPair annotated, Rule rule, Body.Terminal word) {
        Pair pair = annotated.pair();
        List<String> input = RuleSense.of(rule).inputWords();
        return annotated.usedLinks().links().stream()
                .filter(link -> is(pair.target().tokens().get(link.target()), word))
                .max(Comparator.comparingInt(link -> input.stream()
                        .mapToInt(own -> sharedLetters(
                                own, pair.source().form(link.source()).toLowerCase(Locale.ROOT)))
                        .max()
                        .orElse(0)));
    }

    /** The word as the pair's target sentence has it. */
    public static Optional<String> formIn(Pair pair, Body.Terminal word) {
        return pair.target().tokens().stream()
                .filter(token -> is(token, word))
                .map(Token::form)
                .findFirst();
    }

    private static boolean is(Token token, Body.Terminal word) {
        return token.key().equals(word.key())
                || token.form().equalsIgnoreCase(word.form())
                || (token.lemma().isEmpty() && sharedLetters(token.key(), word.key()) >= SHARED_STEM);
    }

    private static int sharedLetters(String one, String other) {
        int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return differs < 0 ? Integer.MAX_VALUE : differs;
    }

    /** Finds the part of a pair that a rule covers: for a minimal rule its subgraph, and for any other its words. */
    public static Part partOf(AnnotatedPair annotated, Rule rule) {
        Pair pair = annotated.pair();
        for (Alignment links : annotated.usedAlignments()) {
            for (RuleOccurrence each : annotated.trimmed().rules(List.of(links), LinkChoice.HARMLESS)) {
                if (each.rule().equals(rule)) {
                    return rule.isDiscard()
                            ? new Part(Set.of(each.start()), Set.of(), List.of())
                            : subgraph(pair, links, each.node());
                }
            }
        }
        Set<Integer> source = tightest(
                pair.source(),
                RuleSense.of(rule).inputWords(),
                (token, word) ->
                        token.form().equalsIgnoreCase(word) || token.key().equals(word));
        Set<Integer> target = tightest(pair.target(), rule.words(), Provenance::is);
        Tree tree = pair.tree();
        SortedSet<Integer> nodes = new TreeSet<>();
        for (int word : target) {
            int node = tree.wordNodes()[word];
            nodes.add(node);
            while (tree.isWord(node)
                    || tree.firstWord(node) > Collections.min(target)
                    || tree.lastWord(node) < Collections.max(target)) {
                node = tree.parent(node);
                nodes.add(node);
            }
        }
        return new Part(source, target, List.copyOf(nodes));
    }

    private static Part subgraph(Pair pair, Alignment links, int root) {
        Set<Integer> source = new HashSet<>();
        SortedSet<Integer> nodes = new TreeSet<>();
        Graph<AlignmentGraph.Vertex, DefaultEdge> graph = new AlignmentGraph(pair, links).reducedSubgraph(root);
        for (AlignmentGraph.Vertex vertex : graph.vertexSet()) {
            if (vertex instanceof AlignmentGraph.SourceVertex word) {
                source.add(word.position());
            } else if (vertex instanceof AlignmentGraph.TreeVertex node
                    && (pair.tree().isWord(node.node()) || graph.outDegreeOf(vertex) > 0)) {
                nodes.add(node.node());
            }
        }
        return new Part(
                source,
                nodes.stream()
                        .filter(pair.tree()::isWord)
                        .map(pair.tree()::word)
                        .collect(toSet()),
                List.copyOf(nodes));
    }

    /** Finds the shortest span of the sentence that has the most of the words in their order, and returns their positions. */
    private static <T> Set<Integer> tightest(Sentence sentence, List<T> words, BiPredicate<Token, T> same) {
        List<Integer> best = List.of();
        for (int start = 0; start < sentence.size(); start++) {
            List<Integer> found = new ArrayList<>();
            for (T word : words) {
                IntStream.range(found.isEmpty() ? start : found.get(found.size() - 1) + 1, sentence.size())
                        .filter(i -> same.test(sentence.tokens().get(i), word))
                        .findFirst()
                        .ifPresent(found::add);
            }
            best = found.size() > best.size() || (found.size() == best.size() && width(found) < width(best))
                    ? found
                    : best;
        }
        return Set.copyOf(best);
    }

    private static int width(List<Integer> positions) {
        return positions.isEmpty() ? 0 : positions.get(positions.size() - 1) - positions.get(0);
    }
}
