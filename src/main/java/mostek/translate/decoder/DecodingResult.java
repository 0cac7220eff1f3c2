package mostek.translate.decoder;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.SourcedRule;
import mostek.translate.OutputWord;
import mostek.translate.Translation;
import mostek.translate.grammar.NearMatch;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.ScoreFeature;

/**
 * The best translation that the rules give, with what decided each of its words.
 *
 * @param source the words in the order of the chart
 * @param uses the applied rules that consume source words outside their slots
 * @param near the near match from the pairs, if some of its rules have won
 * @param byPerson the positions of the source words that a person's rule has decided
 */
public record DecodingResult(
        Translation translation,
        List<SourceWord> source,
        List<OutputWord> words,
        List<Use> uses,
        Optional<NearMatch> near,
        Set<Integer> byPerson) {
    /** A rule, and the positions of the source words that it takes. */
    public record Use(TranslationOption option, List<Integer> positions) {
        public SourcedRule rule() {
            return option.sourced();
        }
    }

    static DecodingResult of(Reranker.Result result, SentenceSearch search) {
        List<Use> uses = new ArrayList<>();
        for (Hypothesis part : result.hypothesis().bottomUp()) {
            List<Integer> own = part.ownWords().stream().boxed().toList();
            if (part.option != null && !own.isEmpty()) {
                uses.add(new Use(part.option, own));
            }
        }
        return new DecodingResult(
                result.translation(),
                search.words(),
                result.generated().words(),
                uses,
                search.rules().nearMatch().filter(any -> result.features()[ScoreFeature.NEAR_WORDS.index] > 0),
                search.rules().fits().stream()
                        .filter(fit -> !fit.builtIn())
                        .flatMap(fit -> fit.own().stream().boxed())
                        .collect(toSet()));
    }

    /** Maps a word's written position to its position in chart order, or to -1 if there is no such word. */
    public int positionOf(int place) {
        return IntStream.range(0, source.size())
                .filter(at -> source.get(at).place() == place)
                .findFirst()
                .orElse(-1);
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
                .map(OutputWord::word)
                .toList();
    }
}
