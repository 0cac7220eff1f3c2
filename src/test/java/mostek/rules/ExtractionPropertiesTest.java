package mostek.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.formats.PennWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.MaskSubgraph;

class ExtractionPropertiesTest {

    /** Up to 90 words, so vectors often pass 64 bits. */
    @Property(tries = 150, seed = "1")
    void theBitVectorsAgreeWithDefinitionOne(@ForAll long seed) {
        AlignedPair aligned = new RandomPairs(seed, 5).next(1, 90);
        Tree tree = aligned.pair().tree();
        AlignmentGraph graph = new AlignmentGraph(aligned.pair(), aligned.alignment());
        SpanMasks vectors = new SpanMasks(tree, aligned.alignment());

        for (int node = 0; node < tree.size(); node++) {
            assertThat(vectors.isInducing(node))
                    .as("node %d", node)
                    .isEqualTo(!tree.isWord(node) && byDefinition(aligned, graph, node));
        }
    }

    private static boolean byDefinition(AlignedPair aligned, AlignmentGraph graph, int node) {
        Graph<AlignmentGraph.Vertex, DefaultEdge> whole = graph.graph();
        AlignmentGraph.Vertex root = new AlignmentGraph.TreeVertex(node);
        Set<AlignmentGraph.Vertex> part = new ConnectivityInspector<>(new MaskSubgraph<>(
                        whole,
                        vertex -> false,
                        edge -> whole.getEdgeTarget(edge).equals(root)))
                .connectedSetOf(root);
        if (part.contains(new AlignmentGraph.TreeVertex(aligned.pair().tree().parent(node)))) {
            return false;
        }
        assertThat(graph.subgraph(node).vertexSet()).isEqualTo(part);
        return aligned.alignment().links().stream()
                .map(link -> part.contains(new AlignmentGraph.SourceVertex(link.source())) ? "1" : "0")
                .collect(joining())
                .matches("0*1+0*");
    }

    @Property(tries = 300, seed = "2")
    void aPairsRulesFitTogetherIntoItsTreeAndItsLinkedWords(@ForAll long seed) {
        AlignedPair aligned = new RandomPairs(seed, 3).next(1, 30);
        Deque<Built> built = new ArrayDeque<>();
        Fixtures.rules(aligned).stream()
                .filter(each -> !each.rule().isDiscard())
                .forEach(each -> built.push(apply(each.rule(), built)));

        Pair pair = aligned.pair();
        String linkedWords = aligned.alignment().links().stream()
                .map(Link::source)
                .distinct()
                .map(pair.source()::form)
                .collect(joining(" "));
        assertThat(built)
                .containsExactlyElementsOf(
                        aligned.alignment().isEmpty()
                                ? List.of()
                                : List.of(new Built(linkedWords, PennWriter.format(pair.tree(), pair.target()))));
    }

    private record Built(String source, String penn) {}

    /** Rules come children first, so a rule's fillers are the last ones built, in target order. */
    private static Built apply(Rule rule, Deque<Built> built) {
        Map<Integer, Built> fillers = new HashMap<>();
        List<Body> output = new ArrayList<>(rule.output());
        Collections.reverse(output);
        for (Body leaf : output) {
            if (leaf instanceof Body.Slot slot) {
                fillers.put(slot.index(), built.pop());
            }
        }
        StringJoiner source = new StringJoiner(" ");
        int slot = 0;
        for (Symbol symbol : rule.input()) {
            source.add(symbol.slot() ? fillers.get(slot++).source() : symbol.text());
        }
        return new Built(source.toString(), penn(rule.body(), fillers));
    }

    private static String penn(Body part, Map<Integer, Built> fillers) {
        if (part instanceof Body.Phrase phrase) {
            return phrase.children().stream()
                    .map(child -> penn(child, fillers))
                    .collect(joining(" ", "(" + phrase.label() + " ", ")"));
        }
        return part instanceof Body.Slot slot ? fillers.get(slot.index()).penn() : ((Body.Terminal) part).form();
    }

    @Property(tries = 100, seed = "3")
    void updatingByDifferenceEqualsExtractingAfresh(@ForAll long seed) {
        RandomPairs random = new RandomPairs(seed, 3);
        List<AlignedPair> pairs = new ArrayList<>(
                IntStream.rangeClosed(1, 5).mapToObj(id -> random.next(id, 7)).toList());
        try (RuleIndex updated = Fixtures.index(pairs)) {
            for (int edit = 0; edit < 12; edit++) {
                AlignedPair before = pairs.get(edit % 5);
                AlignedPair after =
                        new AlignedPair(before.pair(), edit % 4 == 0 ? Alignment.EMPTY : random.links(before.pair()));
                pairs.set(edit % 5, after);
                updated.update(after.pair(), Fixtures.rules(before), Fixtures.rules(after));
            }

            assertThat(describe(updated)).isEqualTo(describe(Fixtures.index(pairs)));
            assertThat(updated.all().collect(Collectors.toMap(CountedRule::rule, each -> (long) each.count())))
                    .isEqualTo(pairs.stream()
                            .flatMap(pair -> Fixtures.rules(pair).stream())
                            .collect(Collectors.groupingBy(RuleOccurrence::rule, Collectors.counting())));
        }
    }

    private static List<Object> describe(RuleIndex index) {
        List<Object> facts =
                new ArrayList<>(List.of(index.occurrences(), index.linkedPairs(), index.pairsStoredWhole()));
        index.all()
                .forEach(each ->
                        facts.add(List.of(each, index.origins(each.rule()).toList())));
        for (int i = 0; i < 3; i++) {
            facts.add(List.of(
                    index.knowsWord("g" + i), index.occurrencesWithRoot("L" + i), index.sentencesWithRoot("L" + i)));
        }
        return facts;
    }

    /** With 12 words, "g1" is the start of "g10", which must not pass for a prefix match. */
    @Property(tries = 50, seed = "4")
    void aLookupFindsWhatAScanOfAllRulesFinds(@ForAll long seed) {
        RandomPairs random = new RandomPairs(seed, 12);
        RuleIndex index = Fixtures.index(
                IntStream.rangeClosed(1, 8).mapToObj(id -> random.next(id, 6)).toList());
        List<CountedRule> all = index.all().toList();

        for (CountedRule each : all) {
            for (int length = 1; length <= each.rule().input().size(); length++) {
                List<Symbol> query = each.rule().input().subList(0, length);
                Map<Symbol, Integer> next = all.stream()
                        .map(other -> other.rule().input())
                        .filter(input -> input.size() > query.size()
                                && input.subList(0, query.size()).equals(query))
                        .collect(Collectors.toMap(input -> input.get(query.size()), input -> 1, Integer::sum));
                List<CountedRule> exact = all.stream()
                        .filter(other -> other.rule().input().equals(query))
                        .toList();

                assertThat(index.lookup(query)).isEqualTo(new RuleIndex.Lookup(exact, !next.isEmpty()));
                assertThat(index.continuations(query)).isEqualTo(next);
            }
        }
    }

    @Property(tries = 3, seed = "5")
    void anInterruptedThreadReadsALongIndexFromItsFile(@ForAll long seed) throws IOException {
        RandomPairs random = new RandomPairs(seed, 3);
        List<AlignedPair> pairs =
                IntStream.rangeClosed(1, 300).mapToObj(id -> random.next(id, 4)).toList();
        Map<Rule, Long> counts = pairs.stream()
                .flatMap(pair -> Fixtures.rules(pair).stream())
                .collect(Collectors.groupingBy(RuleOccurrence::rule, Collectors.counting()));
        Path file = Files.createTempFile("rules", ".mv");
        try {
            try (RuleIndex written = RuleIndex.inFile(file)) {
                pairs.forEach(pair -> written.update(pair.pair(), List.of(), Fixtures.rules(pair)));
            }
            try (RuleIndex read = RuleIndex.inFile(file)) {
                Thread.currentThread().interrupt();
                Map<Rule, Long> found = read.all()
                        .collect(Collectors.toMap(
                                CountedRule::rule,
                                each -> read.origins(each.rule()).count()));
                assertThat(Thread.interrupted()).isTrue();
                assertThat(found).hasSizeGreaterThan(128).isEqualTo(counts);
                assertThat(describe(read)).isEqualTo(describe(Fixtures.index(pairs)));
            }
        } finally {
            Thread.interrupted();
            Files.delete(file);
        }
    }
}
