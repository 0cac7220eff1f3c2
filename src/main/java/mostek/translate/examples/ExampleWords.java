package mostek.translate.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Inflector;
import mostek.translate.model.ReadPair;
import mostek.translate.steps.Piece;
import mostek.translate.steps.Step;

/** The target words of an example, in the forms that the input asks for. */
final class ExampleWords {
    private ExampleWords() {}

    /** One piece for each target word that is used, by its position in the example's pair. */
    static SortedMap<Integer, Piece> of(Use use, NodeTree input, Synthesis synthesis, Step step) {
        Correspondence example = use.example();
        ReadPair pair = example.of.pair;
        List<Integer> positions = (use.sameFunctionWords() ? example.target : example.core)
                .stream().filter(j -> !pair.target().get(j).clitic).toList();
        Word[] words = positions.stream().map(pair.target()::get).toArray(Word[]::new);
        Inflector inflector = new Inflector(synthesis);
        List<Integer> origins = new ArrayList<>();
        Set<Integer> done = new HashSet<>();
        for (int i = 0; i < words.length; i++) {
            int own = ownOrigin(example, positions.get(i));
            int origin = counterpart(use, input, own);
            origins.add(origin);
            // A past form has lost its personal ending above, and gets the whole form back here.
            if (origin >= 0 && words[i].inflects && (!(words[i].isNoun() || words[i].isVerb()) || done.add(origin))) {
                Cue old = pair.source().get(own).cue();
                Cue now = input.words.get(origin).cue();
                words = old.asksTheSame(now) && !words[i].reading.kind().equals("past")
                        ? words
                        : inflector.follow(words, i, old, now);
            }
        }
        SortedMap<Integer, Piece> pieces = new TreeMap<>();
        Optional<List<Word>> number = example.numeral()
                .flatMap(own -> Numeral.at(input.words, use.top(), example.of.languages)
                        .map(numeral -> numeral.written(own.getValue(), synthesis)));
        for (int i = 0; i < words.length; i++) {
            pieces.put(
                    positions.get(i),
                    Piece.of(
                            number.isPresent() && example.core.contains(positions.get(i))
                                    ? number.get()
                                    : List.of(words[i]),
                            origins.get(i),
                            step));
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

    private static int counterpart(Use use, NodeTree input, int own) {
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
