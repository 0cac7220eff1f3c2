package mostek.translate.steps;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.SourcedRule;
import mostek.translate.LineTranslator;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;
import mostek.translate.line.InputReader;
import mostek.translate.model.TranslationMemory;
import mostek.translate.trace.Narrator;

/** The base class of the engines that have no chart, and that explain a translation as a short list of steps. */
public abstract class StepTranslator extends LineTranslator {
    protected final TrainingData data;

    /**
     * What an engine proposes.
     *
     * @param steps the engine's steps, in order; any other steps of the pieces are shown after them
     * @param verdict explains the score
     */
    public record Proposal(
            PieceSequence sequence,
            List<Step> steps,
            Map<String, Float> features,
            Supplier<String> verdict,
            boolean full,
            double covered) {}

    protected StepTranslator(TrainingData data) {
        super(InputReader.of(
                data.source(),
                data.pairs().stream()
                        .flatMap(pair -> pair.pair().source().forms().stream())
                        .collect(toSet())::contains,
                data.multiwords()));
        this.data = data;
    }

    /** The engine's proposals for a sentence that is not empty: at least one, best first. */
    protected abstract List<Proposal> propose(List<SourceWord> sentence, WordChoices choices);

    /** All that the engine has learned from the pairs, as rules. */
    public abstract List<SourcedRule> learned();

    @Override
    public Optional<TranslationMemory.Recalled> recall(InputLine sentence) {
        return data.usesMemory()
                ? data.model()
                        .memory
                        .recall(sentence, data.reviews(), data.model().languages())
                : Optional.empty();
    }

    @Override
    public List<Translation> translate(String line, int count) {
        return translateInSegments(
                line,
                words -> translateWithSteps(words, count, false).stream()
                        .map(SteppedTranslation::translation)
                        .toList());
    }

    /** Between one and {@code count} distinct translations with their steps, best first. */
    public List<SteppedTranslation> translateWithSteps(InputLine sentence, int count) {
        return translateWithSteps(sentence, count, true);
    }

    private List<SteppedTranslation> translateWithSteps(InputLine sentence, int count, boolean records) {
        if (sentence.size() == 0) {
            return List.of(new SteppedTranslation(
                    new Translation(List.of(), 0, false, Map.of()),
                    new PieceSequence(List.of(), 0),
                    List.of(),
                    true,
                    1));
        }
        OutputWriter writer = new OutputWriter(sentence, data.model());
        Set<String> texts = new HashSet<>();
        Optional<SteppedTranslation> recalled = recall(sentence).map(pair -> recalled(pair, sentence, writer));
        if (recalled.isPresent() && (count == 1 || sentence.size() > longestSegment())) {
            return List.of(recalled.get());
        }
        List<SourceWord> words = data.source().sourceWords(sentence.words());
        WordChoices choices = new WordChoices(data, words);
        SurfaceRealiser realiser = new SurfaceRealiser(data, words, choices, writer);
        return Stream.concat(
                        recalled.stream(),
                        propose(words, choices).stream().map(proposal -> realiser.realise(proposal, records)))
                .filter(each -> texts.add(each.translation().text()))
                .limit(count)
                .toList();
    }

    private SteppedTranslation recalled(TranslationMemory.Recalled pair, InputLine sentence, OutputWriter writer) {
        List<Integer> all = IntStream.range(0, sentence.size()).boxed().toList();
        Step step = new Step(
                "memory",
                all,
                () -> Narrator.recall(pair.rule(), sentence.words().forms()),
                pair::rule);
        List<Word> words = pair.target().forms().stream()
                .map(form -> data.model().synthesis().fixed(form, "X"))
                .toList();
        return new SteppedTranslation(
                writer.write(pair),
                new PieceSequence(List.of(TargetPiece.of(words, -1, step)), Translation.RECALLED),
                List.of(
                        step,
                        new Step("result", all, () -> tr("The translation comes from memory, and not from rules."))),
                true,
                1);
    }

    /** The length of a sentence without the mark that closes it, which is copied and not learned. */
    public static int lengthBeforeFinalMark(Sentence sentence) {
        return lengthBeforeFinalMark(sentence.size(), sentence::form);
    }

    public static int lengthBeforeFinalMark(List<SourceWord> words) {
        return lengthBeforeFinalMark(words.size(), i -> words.get(i).form());
    }

    private static int lengthBeforeFinalMark(int size, IntFunction<String> form) {
        return size > 1 && form.apply(size - 1).length() == 1 && ".!?:".contains(form.apply(size - 1))
                ? size - 1
                : size;
    }
}
