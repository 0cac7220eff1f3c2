package mostek.translate.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnchorMatch;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.WordChoices;

/** Retrieves the examples for each subtree of the input, and chooses among them greedily (the paper's sections 3.1 and 3.2). */
final class Retrieval {
    /** The weight of how usual a translation is. With size and similarity alone, one wrong link would win too often. */
    private static final double USUALNESS = 0.5;

    private static final double SAME_FUNCTION_WORDS = 1.0;
    private static final double UNLINKED = 0.5;
    private static final double SAME_RELATION = 0.2;
    private static final double SAME_GRAMMAR = 0.3;
    private static final double PER_DECISION = 3;
    private static final int MOST_CANDIDATES = 400;

    private final ExampleStore store;
    private final NodeTree input;
    private final Reviews reviews;
    private final WordChoices choices;
    private final Set<Integer> free = new TreeSet<>();

    /** One example for the input: adjoining correspondences of one pair, with the top one first. */
    record Chosen(List<ExampleMatch> matches, double similarity, double score) {
        List<Integer> nodes() {
            return matches.stream()
                    .flatMap(use -> use.nodes().keySet().stream())
                    .sorted()
                    .toList();
        }

        SourcedRule learned() {
            return ruleOf(matches);
        }
    }

    Retrieval(ExampleStore store, NodeTree input, Reviews reviews, WordChoices choices) {
        this.store = store;
        this.input = input;
        this.reviews = reviews;
        this.choices = choices;
        input.nodes.stream()
                .filter(node -> !input.isSubjectPronoun(node)
                        && input.members(node).stream()
                                .allMatch(word -> choices.fromUserRule(word).isEmpty()))
                .forEach(free::add);
    }

    /** The chosen examples, best first. No two share an input node. */
    List<Chosen> choose() {
        Map<Integer, Optional<Chosen>> best = new TreeMap<>();
        List<Chosen> chosen = new ArrayList<>();
        while (true) {
            free.forEach(node -> best.computeIfAbsent(node, this::bestAt));
            Optional<Chosen> next =
                    best.values().stream().flatMap(Optional::stream).max(Comparator.comparingDouble(Chosen::score));
            if (next.isEmpty()) {
                return chosen;
            }
            chosen.add(next.get());
            next.get().nodes().forEach(free::remove);
            best.values()
                    .removeIf(known ->
                            known.isPresent() && !free.containsAll(known.get().nodes()));
        }
    }

    private Optional<Chosen> bestAt(int node) {
        Optional<Numeral> numeral = Numeral.at(input.words, node, store.languages);
        List<ExampleMatch> exact = Stream.concat(
                        Stream.of(input.key(node)), numeral.stream().map(Numeral::key))
                .flatMap(key -> AnchorMatch.sample(store.with(key), MOST_CANDIDATES).stream())
                .flatMap(example -> matchAt(example, node).stream())
                .toList();
        Stream<ExampleMatch> flexible = SynGraph.at(input, node, store.thesaurus).stream()
                .filter(paraphrase -> free.containsAll(paraphrase.nodes())
                        && (paraphrase.nodes().size() > 1 || (exact.isEmpty() && !choices.isListed(node))))
                .flatMap(paraphrase -> AnchorMatch.sample(store.with(paraphrase.id()), MOST_CANDIDATES / 10).stream()
                        .flatMap(example -> matchAt(example, node, paraphrase).stream()));
        return Stream.concat(exact.stream(), flexible)
                .filter(use -> reviewRank(List.of(use)) >= 0)
                .map(this::grown)
                .max(Comparator.comparingDouble(Chosen::score));
    }

    private static SourcedRule ruleOf(List<ExampleMatch> uses) {
        return Correspondence.learned(uses.stream().map(ExampleMatch::example).toList());
    }

    private int reviewRank(List<ExampleMatch> uses) {
        return LearnedRules.reviewRank(reviews, () -> ruleOf(uses));
    }

    private Optional<ExampleMatch> matchAt(Correspondence example, int node) {
        NodeTree tree = example.of.source;
        if (!free.contains(node)
                || !(tree.key(example.top()).equals(input.key(node))
                        || example.numeral()
                                .filter(own -> Numeral.at(input.words, node, store.languages)
                                        .filter(other ->
                                                other.type() == own.getKey().type())
                                        .isPresent())
                                .isPresent())) {
            return Optional.empty();
        }
        Map<Integer, Integer> nodes = new LinkedHashMap<>(Map.of(node, example.top()));
        for (int own : example.nodes.subList(1, example.nodes.size())) {
            Optional<Integer> found = nodes.entrySet().stream()
                    .filter(entry -> entry.getValue() == tree.parent(own))
                    .flatMap(entry -> input.children(entry.getKey()).stream())
                    .filter(child -> free.contains(child)
                            && !nodes.containsKey(child)
                            && input.key(child).equals(tree.key(own))
                            && input.hasSameFunctionWords(child, tree, own))
                    .findFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            nodes.put(found.get(), own);
        }
        return Optional.of(new ExampleMatch(example, nodes, 1, input.hasSameFunctionWords(node, tree, example.top())));
    }

    private Optional<ExampleMatch> matchAt(Correspondence example, int node, SynGraph.SynNode paraphrase) {
        Map<Integer, Integer> nodes = new LinkedHashMap<>(Map.of(node, example.top()));
        paraphrase.nodes().forEach(other -> nodes.putIfAbsent(other, example.top()));
        NodeTree tree = example.of.source;
        return Optional.of(new ExampleMatch(
                        example, nodes, paraphrase.score(), input.hasSameFunctionWords(node, tree, example.top())))
                .filter(any -> tree.words
                                .get(example.top())
                                .token()
                                .tag()
                                .equals(input.words.get(node).token().tag())
                        && (example.nodes.size() == 1 || !paraphrase.id().equals(tree.key(example.top()))));
    }

    /** The largest example from this correspondence down, with its size and the similarity of the nodes around it. */
    private Chosen grown(ExampleMatch top) {
        List<ExampleMatch> uses = new ArrayList<>(List.of(top));
        double similarity = similarity(
                        input.parent(top.top()),
                        top.example().of.source,
                        top.example().of.source.parent(top.example().top()))
                * (input.relation(top.top())
                                .equals(top.example()
                                        .of
                                        .source
                                        .relation(top.example().top()))
                        ? 1
                        : 0.5);
        for (int i = 0; i < uses.size(); i++) {
            ExampleMatch upper = uses.get(i);
            for (Map.Entry<Integer, Integer> bond : bonds(upper).entrySet()) {
                Correspondences pair = upper.example().of;
                Optional<ExampleMatch> lower = pair.at(bond.getValue())
                        .filter(example -> pair.adjoin(upper.example(), example))
                        .flatMap(example -> matchAt(example, bond.getKey()))
                        .filter(use -> use.sameFunctionWords()
                                && worth(use) > 0
                                && reviewRank(AnchorMatch.plus(uses, use)) >= 0);
                lower.ifPresent(uses::add);
                similarity += lower.isPresent() ? 0 : similarity(bond.getKey(), pair.source, bond.getValue());
            }
        }
        return new Chosen(
                uses,
                similarity,
                uses.stream().mapToDouble(this::worth).sum()
                        + similarity
                        + PER_DECISION * Math.max(reviewRank(uses), reviewRank(List.of(top))));
    }

    private double worth(ExampleMatch use) {
        SourceWord own = use.example().of.source.words.get(use.example().top());
        return use.nodes().size() * use.similarity()
                + USUALNESS * Math.log(store.share(use.example()))
                - UNLINKED * use.example().unlinked
                + (use.sameFunctionWords() ? SAME_FUNCTION_WORDS : 0)
                + (own.morph().equals(input.words.get(use.top()).morph()) ? SAME_GRAMMAR : 0);
    }

    /** The child bonds of a match: for each input node just below it, the example's node in the same relation. */
    Map<Integer, Integer> bonds(ExampleMatch use) {
        NodeTree tree = use.example().of.source;
        Map<Integer, Integer> bonds = new LinkedHashMap<>();
        List<Integer> below = use.example().below();
        for (int child : use.below(input)) {
            below.stream()
                    .filter(own -> !bonds.containsValue(own)
                            && tree.relation(own).equals(input.relation(child))
                            && (tree.key(own).equals(input.key(child)) || input.hasSameFunctionWords(child, tree, own)))
                    .max(Comparator.comparingDouble(own -> similarity(child, tree, own)))
                    .ifPresent(own -> bonds.put(child, own));
        }
        return bonds;
    }

    private double similarity(int node, NodeTree tree, int own) {
        if (node == Dependency.ROOT || own == Dependency.ROOT) {
            return node == own ? SAME_RELATION : 0;
        }
        return Math.max(
                store.thesaurus.similarity(input.key(node), tree.key(own)),
                input.relation(node).equals(tree.relation(own)) ? SAME_RELATION : 0);
    }
}
