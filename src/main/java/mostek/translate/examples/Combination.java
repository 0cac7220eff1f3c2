package mostek.translate.examples;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.Texts;
import mostek.language.synthesis.SourceWord;
import mostek.translate.steps.Step;
import mostek.translate.steps.TargetPiece;
import mostek.translate.steps.TrainingData;
import mostek.translate.steps.WordChoices;

/**
 * Joins the chosen examples through their bonds (the paper's section 3.3). A bond is a node just outside an example,
 * which shows where the translation of the input's corresponding node belongs.
 */
final class Combination {
    private final TrainingData data;
    private final NodeTree input;
    private final Retrieval retrieval;
    private final WordChoices choices;
    private final Map<Integer, ExampleMatch> uses = new HashMap<>();
    private final Map<Integer, Step> stepOfUse = new HashMap<>();
    final List<Step> steps = new ArrayList<>();

    /**
     * A word of a node's translation, or all that a child became.
     *
     * @param source where it comes from in the input
     * @param places for each output position, the alternative pieces
     */
    private record Part(Role role, int source, List<List<TargetPiece>> places) {}

    private enum Role {
        PREPOSITION,
        HEAD,
        OTHER
    }

    Combination(
            TrainingData data,
            NodeTree input,
            Retrieval retrieval,
            WordChoices choices,
            List<Retrieval.Chosen> chosen) {
        this.data = data;
        this.input = input;
        this.retrieval = retrieval;
        this.choices = choices;
        for (Retrieval.Chosen each : chosen) {
            Step step = describe(each);
            steps.add(step);
            each.matches().forEach(use -> {
                uses.put(use.top(), use);
                stepOfUse.put(use.top(), step);
            });
        }
    }

    private Step describe(Retrieval.Chosen chosen) {
        List<Integer> words = chosen.nodes().stream()
                .flatMap(node -> input.members(node).stream())
                .filter(word -> !input.isJoiner(word))
                .sorted()
                .toList();
        ExampleMatch top = chosen.matches().get(0);
        return new Step(
                "example",
                words,
                () -> tr(
                                "For {0}, an example of {1} {1|node|nodes} from pair {2} is chosen. The words around it add {3} for their likeness.",
                                Step.quoted(input.words, words),
                                chosen.nodes().size(),
                                String.valueOf(top.example().of.pair.id()),
                                String.format(Texts.locale(), "%.1f", chosen.similarity()))
                        + (top.similarity() < 1
                                ? " "
                                        + tr(
                                                "It has {0}, which is a synonym or a broader term.",
                                                Step.quoted(
                                                        top.example().of.source.words,
                                                        top.example().nodes.stream()
                                                                .sorted()
                                                                .toList()))
                                : ""),
                chosen::learned);
    }

    /** The alternative pieces for each position of the whole translation, in order. */
    List<List<TargetPiece>> places() {
        return input.nodes.stream()
                .filter(node -> input.parent(node) == Dependency.ROOT)
                .flatMap(node -> placesOf(node).stream())
                .toList();
    }

    private List<List<TargetPiece>> placesOf(int node) {
        ExampleMatch use = uses.get(node);
        if (use == null
                && uses.values().stream().anyMatch(other -> other.nodes().containsKey(node))) {
            return List.of();
        }
        Map<Integer, Integer> bonds = use == null ? Map.of() : retrieval.bonds(use);
        List<Integer> loose = new ArrayList<>(use == null ? input.children(node) : use.below(input));
        List<Part> parts = use == null
                ? new ArrayList<>(List.of(new Part(Role.HEAD, node, List.of(choices.of(node)))))
                : fromExample(use, bonds, loose);
        if (use == null || !use.sameFunctionWords()) {
            loose.addAll(input.functionWords(node));
        }
        loose.stream()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                word -> input.words.get(word).negates())
                        .thenComparing(word -> word))
                .forEach(word -> insert(parts, word, node));
        (use == null ? Set.of(node) : use.nodes().keySet())
                .stream()
                        .flatMap(own -> input.members(own).stream())
                        .filter(input::isJoiner)
                        .sorted()
                        .forEach(word -> insertJoiner(parts, word));
        return parts.stream().flatMap(part -> part.places().stream()).toList();
    }

    /**
     * The example's words, and the children that have a bond in it, in its order. Those children are removed from
     * {@code loose}.
     */
    private List<Part> fromExample(ExampleMatch use, Map<Integer, Integer> bonds, List<Integer> loose) {
        Correspondence example = use.example();
        SortedMap<Integer, Part> byPosition = new TreeMap<>();
        ExampleWords.of(use, input, data.model().synthesis(), requireNonNull(stepOfUse.get(use.top())))
                .forEach((position, piece) -> byPosition.put(
                        position,
                        new Part(
                                position == example.targetHead
                                        ? Role.HEAD
                                        : piece.words().get(0).isPreposition() ? Role.PREPOSITION : Role.OTHER,
                                piece.origins().get(0) < 0
                                        ? use.top()
                                        : piece.origins().get(0),
                                List.of(List.of(piece)))));
        bonds.forEach((child, own) -> example.of
                .at(own)
                .filter(bond -> bond.targetHead >= 0 && !byPosition.containsKey(bond.targetHead))
                .ifPresent(bond -> {
                    byPosition.put(bond.targetHead, new Part(Role.OTHER, child, placesOf(child)));
                    loose.remove(child);
                    if (!Objects.equals(stepOfUse.get(child), stepOfUse.get(use.top()))
                            && !input.isSubjectPronoun(child)) {
                        steps.add(new Step(
                                "bond",
                                List.of(child),
                                () -> tr(
                                        "{0} takes the place of {1} in the example for {2}.",
                                        quoted(child),
                                        Step.quoted(example.of.source.words, List.of(own)),
                                        quoted(use.top())),
                                () -> Correspondence.learned(List.of(example, bond))));
                    }
                }));
        return new ArrayList<>(byPosition.values());
    }

    private String quoted(int word) {
        return Step.quoted(input.words, List.of(word));
    }

    /** Inserts a word that has no child bond before or after its head, and otherwise in source order. */
    private void insert(List<Part> parts, int word, int node) {
        SourceWord source = input.words.get(word);
        boolean isPreposition = !input.isNode(word) && source.token().tag().equals("ADP");
        boolean negates = source.negates();
        int head = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).role() == Role.HEAD)
                .findFirst()
                .orElse(0);
        int at = head;
        if (isPreposition) {
            at = IntStream.range(0, head)
                    .filter(i -> parts.get(i).source() > word)
                    .findFirst()
                    .orElse(head);
        } else if (negates) {
            at = IntStream.range(0, head)
                    .filter(i -> isVerb(parts.get(i)))
                    .findFirst()
                    .orElse(head);
        } else if (input.isNode(word)
                ? goesInFront(word, node)
                : word < node || source.token().tag().equals("AUX")) {
            while (at > 0
                    && (parts.get(at - 1).role() != Role.PREPOSITION
                            || !matches(source.relation(), "amod|det.*|nummod|nmod.*|compound"))
                    && (parts.get(at - 1).source() > word
                            || (input.isNode(word)
                                    && isVerb(parts.get(at - 1))
                                    && input.relation(word).startsWith("nsubj")))) {
                at--;
            }
        } else {
            at = Math.min(parts.size(), head + 1);
            while (at < parts.size()
                    && (parts.get(at).source() == node || parts.get(at).source() < word)) {
                at++;
            }
        }
        parts.add(
                at,
                new Part(
                        isPreposition ? Role.PREPOSITION : Role.OTHER,
                        word,
                        input.isNode(word) ? placesOf(word) : List.of(choices.of(word))));
    }

    private boolean isVerb(Part part) {
        return input.words.get(part.source()).token().tag().equals("AUX");
    }

    /**
     * Whether a child precedes its head. Its own example decides if the word has the same relation and side there;
     * otherwise the model's reordering odds do.
     */
    private boolean goesInFront(int child, int node) {
        Optional<Correspondence> example = Optional.ofNullable(uses.get(child)).map(ExampleMatch::example);
        Optional<Correspondence> parent = example.filter(
                        own -> own.of.source.relation(own.top()).equals(input.relation(child))
                                && (own.top() < own.of.source.parent(own.top())) == (child < node))
                .flatMap(own -> own.of
                        .at(own.of.source.parent(own.top()))
                        .filter(above -> above.targetHead >= 0 && own.of.adjoin(above, own)));
        if (parent.isEmpty()) {
            return (child < node)
                    != (input.words.get(child).head() >= 0 && data.model().oddsOfSwap(input.words, child) > 0);
        }
        boolean inFront = example.orElseThrow().targetHead < parent.get().targetHead;
        steps.add(new Step(
                "bond",
                List.of(child),
                () -> inFront
                        ? tr("{0} goes before its head, as it does in its own example.", quoted(child))
                        : tr("{0} goes after its head, as it does in its own example.", quoted(child)),
                () -> Correspondence.learned(List.of(parent.get(), example.orElseThrow()))));
        return inFront;
    }

    /** Inserts a punctuation mark or a conjunction after the translations of all words that precede it in the source. */
    private void insertJoiner(List<Part> parts, int word) {
        int at = IntStream.range(0, parts.size())
                        .filter(i -> parts.get(i).source() < word)
                        .max()
                        .orElse(-1)
                + 1;
        parts.add(
                at,
                new Part(
                        Role.OTHER,
                        word,
                        List.of(
                                input.words.get(word).token().tag().endsWith("CONJ")
                                                || input.words.get(word).form().equals(",")
                                        ? choices.of(word)
                                        : List.of(choices.kept(word)))));
    }
}
