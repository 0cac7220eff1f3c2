package mostek.translate.grammar;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.synthesis.Word;
import mostek.rules.Rule;
import mostek.translate.model.Example;
import mostek.translate.model.TranslationModel;

/** Weighs a built-in idiom against the translations that the pairs have for its words. */
final class IdiomOverrideCheck {
    private static final int FEWEST_PAIRS = 2;

    /** A pair counts as having the idiom if all its words are within this distance of its rarest word. */
    private static final int REACH = 3;

    private IdiomOverrideCheck() {}

    /**
     * Whether the pairs agree on another translation more often than on the idiom's own. Free translations that all
     * differ never outweigh the idiom.
     *
     * @param keys the source words of the idiom
     */
    static boolean isOutweighed(TranslationModel model, List<String> keys, Rule idiom) {
        List<TranslationModel.WordOccurrence> places =
                keys.stream().map(model::occurrencesOf).min(Comparator.comparingInt(List::size)).orElseThrow().stream()
                        .filter(occurrence -> keys.stream()
                                .allMatch(key ->
                                        near(occurrence, List.of(key)).findAny().isPresent()))
                        .toList();
        if (places.size() < FEWEST_PAIRS) {
            return false;
        }
        List<String> forms = idiom.targetForms();
        Set<String> own = lexemes(ListedWords.read(forms, "", model.synthesis()).stream());
        int agreeing = 0;
        Map<Set<String>, Integer> rivals = new HashMap<>();
        for (TranslationModel.WordOccurrence occurrence : places) {
            Example pair = occurrence.example();
            Set<String> rival = lexemes(near(occurrence, keys)
                    .filter(pair::isLinked)
                    .boxed()
                    .flatMap(at -> pair.wordsAt(pair.unitOf(at)).stream()));
            if (lexemes(Stream.of(pair.target)).containsAll(own)) {
                agreeing++;
            } else if (!rival.isEmpty()) {
                rivals.merge(rival, 1, Integer::sum);
            }
        }
        int needed = Math.max(FEWEST_PAIRS, agreeing + 1);
        return rivals.values().stream().anyMatch(count -> count >= needed);
    }

    /** The positions near an occurrence whose words have one of the keys. */
    private static IntStream near(TranslationModel.WordOccurrence occurrence, List<String> keys) {
        Example pair = occurrence.example();
        return IntStream.range(
                        Math.max(0, occurrence.position() - REACH),
                        Math.min(pair.source.length, occurrence.position() + REACH + 1))
                .filter(at -> keys.contains(pair.source[at].key()));
    }

    private static Set<String> lexemes(Stream<Word> words) {
        return words.map(Word::lexeme).collect(toSet());
    }
}
