package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.SourcedRule;
import mostek.translate.Translation;
import mostek.translate.grammar.Option;

/**
 * The best translation that the rules give, with what decided each of its words.
 *
 * @param source the words in the order of the chart
 * @param uses the rules that have words of their own
 */
public record Outcome(
        Translation translation, List<SourceWord> source, List<ClauseGrammar.Placed> words, List<Use> uses) {
    /** A rule, and the positions of the source words that it takes. */
    public record Use(SourcedRule rule, List<Integer> positions) {}

    static Outcome of(Finisher.Result result, List<SourceWord> source) {
        List<Use> uses = new ArrayList<>();
        result.hypothesis().bottomUp().forEach(part -> {
            Option option = part.step.option();
            List<Integer> own = IntStream.range(part.start, part.end)
                    .filter(at -> part.step.parts().stream().noneMatch(slot -> slot.start <= at && at < slot.end))
                    .boxed()
                    .toList();
            if (option != null && !own.isEmpty()) {
                uses.add(new Use(option.sourced(), own));
            }
        });
        return new Outcome(result.translation(), source, result.built().words(), uses);
    }

    public List<String> forms() {
        return words.stream().map(each -> each.word().form).toList();
    }

    public Optional<Use> useAt(int position) {
        return uses.stream().filter(use -> use.positions.contains(position)).findFirst();
    }

    /** The words that translate a source word. */
    public List<Word> wordsFrom(int position) {
        return words.stream()
                .filter(each -> each.origin() == position)
                .map(ClauseGrammar.Placed::word)
                .toList();
    }
}
