package mostek.translate.examples;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import mostek.language.synthesis.SourceWord;
import mostek.rules.SourcedRule;
import mostek.translate.steps.Lattice;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.TrainingData;
import mostek.translate.steps.WordChoices;

/** Translates by the largest examples that fit the input's tree. */
public final class ExampleTranslator extends StepTranslator {
    private final ExampleStore store;

    public ExampleTranslator(TrainingData data, Thesaurus thesaurus) {
        super(data);
        store = new ExampleStore(data, thesaurus);
    }

    @Override
    public List<SourcedRule> learned() {
        return store.learned();
    }

    @Override
    protected List<Proposal> propose(List<SourceWord> sentence, WordChoices choices) {
        NodeTree input = new NodeTree(sentence);

        Retrieval retrieval = new Retrieval(store, input, data.reviews(), choices);
        List<Retrieval.Chosen> chosen = retrieval.choose();
        Combination combination = new Combination(data, input, retrieval, choices, chosen);
        Lattice lattice = new Lattice(data);
        combination.places().forEach(lattice::add);
        long nodes = input.nodes.stream()
                .filter(node -> !input.isSubjectPronoun(node))
                .count();
        int covered = chosen.stream().mapToInt(each -> each.nodes().size()).sum();
        return lattice.finish().stream()
                .map(sequence -> new Proposal(
                        sequence,
                        combination.steps,
                        Map.of("examples", (float) chosen.size(), "covered", (float) covered),
                        () -> tr(
                                "Examples cover {0} of {1} content {1|word|words}. The language model ranks the candidates.",
                                covered, nodes),
                        true,
                        nodes == 0 ? 1 : covered / (double) nodes))
                .toList();
    }
}
