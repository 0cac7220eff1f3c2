package mostek.translate.phrases;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.PhraseProjection;
import mostek.corpus.Link;
import mostek.language.synthesis.SourceWord;
import mostek.rules.SourcedRule;
import mostek.translate.steps.Lattice;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.Step;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.TargetPiece;
import mostek.translate.steps.TrainingData;
import mostek.translate.steps.WordChoices;

/** The two phases of the paper's section 1.1: the order of phrases from the most similar pair, then the words within each. */
public final class PhraseTranslator extends StepTranslator {
    private static final double MOVE = -2.5;
    private static final int LONGEST_REORDERED = 6;

    private final PhrasingModel phrasing;
    private final Structures structures;

    public PhraseTranslator(TrainingData data, List<ChunkedSentence> corpus, PhrasingModel phrasing) {
        super(data);
        this.phrasing = phrasing;
        structures = new Structures(corpus, data.reviews());
    }

    /** The orders of phrases, and the lexicon that the links give. */
    @Override
    public List<SourcedRule> learned() {
        return LearnedRules.merged(Stream.concat(
                structures.learned(),
                data.pairs().stream()
                        .flatMap(pair -> pair.links().links().stream()
                                .collect(groupingBy(
                                        Link::source,
                                        TreeMap::new,
                                        Collectors.mapping(Link::target, Collectors.toList())))
                                .entrySet()
                                .stream()
                                .map(word -> LearnedRules.of(
                                        pair, List.of(word.getKey()), word.getValue(), List.of(pair.id()))))));
    }

    @Override
    protected List<Proposal> propose(List<SourceWord> sentence, WordChoices choices) {
        ChunkedSentence input = phrasing.cut(sentence);
        List<Step> steps = new ArrayList<>(List.of(new Step(
                "phrases",
                IntStream.range(0, sentence.size()).boxed().toList(),
                () -> tr("The phrasing model cuts the sentence up: {0}", bracketed(input, input.phrases())))));

        Lattice lattice = new Lattice(data);
        int unmatched = 0;
        for (List<PhraseProjection.Phrase> stretch : input.stretches()) {
            List<Structure.Shape> shapes = Structures.shapesOf(input, stretch);
            Optional<Structure> nearest = stretch.size() == 1 ? Optional.empty() : structures.nearest(shapes);
            List<PhraseProjection.Phrase> ordered = nearest.map(found ->
                            found.arrange(shapes).stream().map(stretch::get).toList())
                    .orElse(stretch);
            List<Integer> words = IntStream.range(
                            stretch.get(0).start(),
                            stretch.get(stretch.size() - 1).end())
                    .boxed()
                    .toList();
            nearest.ifPresent(found -> steps.add(new Step(
                    "structure",
                    words,
                    () -> tr(
                            "Pair {0} has the most similar row of phrases. It gives this order: {1}",
                            String.valueOf(found.pairs().get(0)), bracketed(input, ordered)),
                    found::learned)));
            unmatched += nearest.isEmpty() && stretch.size() > 1 ? words.size() : 0;
            ordered.forEach(phrase -> lattice.addAnyOf(ordersWithin(phrase, sentence, choices)));
        }
        double covered = 1 - unmatched / (double) sentence.size();
        return lattice.finish().stream()
                .map(sequence -> new Proposal(
                        sequence,
                        steps,
                        Map.of("phrases", (float) input.phrases().size()),
                        () -> tr("Within each phrase, the language model has chosen the words and their order."),
                        true,
                        covered))
                .toList();
    }

    private static String bracketed(ChunkedSentence sentence, List<PhraseProjection.Phrase> phrases) {
        return phrases.stream()
                .map(phrase -> {
                    String text = sentence.words().subList(phrase.start(), phrase.end()).stream()
                            .map(word -> word.token().form())
                            .collect(joining(" "));
                    return phrase.label().equals(PhraseProjection.OUTSIDE)
                            ? text
                            : "[" + phrase.label() + " " + text + "]";
                })
                .collect(joining(" "));
    }

    /** The word orders to try in a phrase: the source order, and each content word moved one position on or to the end. */
    private static List<Lattice.Order> ordersWithin(
            PhraseProjection.Phrase phrase, List<SourceWord> sentence, WordChoices choices) {
        List<List<TargetPiece>> places = IntStream.range(phrase.start(), phrase.end())
                .mapToObj(choices::of)
                .toList();
        List<Lattice.Order> orders = new ArrayList<>(List.of(new Lattice.Order(places, 0)));
        for (int from = 0; from + 1 < places.size() && places.size() <= LONGEST_REORDERED; from++) {
            SourceWord word = sentence.get(phrase.start() + from);
            for (int to :
                    word.carriesMeaning() ? new TreeSet<>(List.of(from + 1, places.size() - 1)) : Set.<Integer>of()) {
                List<List<TargetPiece>> moved = new ArrayList<>(places);
                moved.add(to, moved.remove(from));
                orders.add(new Lattice.Order(moved, word.token().tag().equals("ADJ") ? MOVE : 2 * MOVE));
            }
        }
        return orders;
    }
}
