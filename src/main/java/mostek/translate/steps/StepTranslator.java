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
import mostek.translate.line.InputReader;
import mostek.translate.line.Line;
import mostek.translate.model.Memory;
import mostek.translate.trace.Narrator;

/** An engine whose work is a short list of steps. */
public abstract class StepTranslator extends LineTranslator {
    protected final Knowledge knowledge;

    /**
     * What an engine proposes.
     *
     * @param steps in order; those of the pieces that are not among them follow
     * @param verdict explains the score
     */
    public record Proposal(
            Draft draft,
            List<Step> steps,
            Map<String, Float> features,
            Supplier<String> verdict,
            boolean full,
            double covered) {}

    protected StepTranslator(Knowledge knowledge) {
        super(InputReader.of(
                knowledge.source(),
                knowledge.pairs().stream()
                        .flatMap(pair -> pair.pair().source().forms().stream())
                        .collect(toSet())::contains,
                knowledge.multiwords()));
        this.knowledge = knowledge;
    }

    /** At least one, best first. The sentence has words. */
    protected abstract List<Proposal> propose(List<SourceWord> sentence, WordChoices choices);

    /** All that it has learned from the pairs. */
    public abstract List<SourcedRule> learned();

    @Override
    public Optional<Memory.Recalled> recall(Line sentence) {
        return knowledge.remembers()
                ? knowledge
                        .model()
                        .memory
                        .recall(sentence, knowledge.reviews(), knowledge.model().languages())
                : Optional.empty();
    }

    @Override
    public int longestStretch() {
        return 80;
    }

    @Override
    public List<Translation> translate(String line, int count) {
        return inStretches(
                line,
                words -> solve(words, count, false).stream()
                        .map(Solution::translation)
                        .toList());
    }

    /** At least one and at most {@code count}, best first, each with different words. */
    public List<Solution> solve(Line sentence, int count) {
        return solve(sentence, count, true);
    }

    private List<Solution> solve(Line sentence, int count, boolean records) {
        if (sentence.size() == 0) {
            return List.of(new Solution(
                    new Translation(List.of(), 0, false, Map.of()), new Draft(List.of(), 0), List.of(), true, 1));
        }
        OutputWriter writer = new OutputWriter(sentence, knowledge.model());
        Set<String> texts = new HashSet<>();
        Optional<Solution> recalled = recall(sentence).map(pair -> recalled(pair, sentence, writer));
        if (recalled.isPresent() && (count == 1 || sentence.size() > longestStretch())) {
            return List.of(recalled.get());
        }
        List<SourceWord> words = knowledge.source().sourceWords(sentence.words());
        WordChoices choices = new WordChoices(knowledge, words);
        Finishing finishing = new Finishing(knowledge, words, choices, writer);
        return Stream.concat(
                        recalled.stream(),
                        propose(words, choices).stream().map(proposal -> finishing.solution(proposal, records)))
                .filter(each -> texts.add(each.translation().text()))
                .limit(count)
                .toList();
    }

    private Solution recalled(Memory.Recalled pair, Line sentence, OutputWriter writer) {
        List<Integer> all = IntStream.range(0, sentence.size()).boxed().toList();
        Step step = new Step(
                "memory",
                all,
                () -> Narrator.recall(pair.rule(), sentence.words().forms()),
                pair::rule);
        List<Word> words = pair.target().forms().stream()
                .map(form -> knowledge.model().synthesis().fixed(form, "X"))
                .toList();
        return new Solution(
                writer.write(pair),
                new Draft(List.of(Piece.of(words, -1, step)), Translation.RECALLED),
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
