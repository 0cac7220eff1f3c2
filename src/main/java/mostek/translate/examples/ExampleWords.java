package mostek.translate.examples;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.UsageComparison;
import mostek.translate.model.AnalysedPair;
import mostek.translate.steps.Step;
import mostek.translate.steps.TargetPiece;

/** The target words of an example, each tied to the word of the input that it translates. */
final class ExampleWords {
    private ExampleWords() {}

    /** One piece for each target word that is used, by its position in the example's pair. */
    static SortedMap<Integer, TargetPiece> of(ExampleMatch use, NodeTree input, Synthesis synthesis, Step step) {
        Correspondence example = use.example();
        AnalysedPair pair = example.of.pair;
        List<Integer> positions = (use.sameFunctionWords() ? example.target : example.core)
                .stream().filter(j -> !pair.target().get(j).clitic).toList();
        SortedMap<Integer, TargetPiece> pieces = new TreeMap<>();
        Optional<List<Word>> number = example.numeral()
                .flatMap(own -> Numeral.at(input.words, use.top(), example.of.languages)
                        .map(numeral -> numeral.written(own.getValue(), synthesis)));
        for (int position : positions) {
            int own = ownOrigin(example, position);
            int origin = counterpart(use, input, own);
            Word word = pair.target().get(position);
            int traits = origin < 0
                    ? 0
                    : UsageComparison.traitsFor(word, 0, pair.source().get(own), input.words.get(origin));
            pieces.put(
                    position,
                    number.isPresent() && example.core.contains(position)
                            ? TargetPiece.of(number.get(), origin, step)
                            : new TargetPiece(List.of(new RuleWord(word, origin, traits)), List.of(), 0, step));
        }
        return pieces;
    }

    /** The example's source word that a target word translates, or -1. */
    private static int ownOrigin(Correspondence example, int position) {
        NodeTree tree = example.of.source;
        return example.of.pair.links().linksOf(WordRef.inTarget(position)).stream()
                .map(Link::source)
                .filter(word -> example.nodes.contains(tree.nodeOf(word)))
                .min(Comparator.comparing(word -> !tree.isNode(word)))
                .orElse(position == example.targetHead ? example.top() : -1);
    }

    private static int counterpart(ExampleMatch use, NodeTree input, int own) {
        NodeTree tree = use.example().of.source;
        return own < 0
                ? -1
                : use.nodes().entrySet().stream()
                        .filter(entry -> entry.getValue() == tree.nodeOf(own))
                        .findFirst()
                        .map(entry -> tree.isNode(own)
                                ? entry.getKey()
                                : input.members(entry.getKey()).stream()
                                        .filter(word -> input.key(word).equals(tree.key(own)))
                                        .findFirst()
                                        .orElse(entry.getKey()))
                        .orElse(use.top());
    }
}
