package mostek.translate.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.support.Counts;

/**
 * The translations that the pairs have for one source word.
 *
 * @param choices most frequent first
 * @param occurrences how often the word occurs in the pairs, linked or not
 */
public record LinkedTranslations(List<Choice> choices, int occurrences) {
    /**
     * One translation.
     *
     * @param pairs the ids of the pairs that have it
     * @param finished how many of them are marked as finished
     */
    public record Choice(CitationForm form, List<Integer> pairs, int finished) {}

    static LinkedTranslations of(SourceWord word, TranslationModel model) {
        Map<String, List<TranslationModel.WordOccurrence>> bySense = new LinkedHashMap<>();
        Map<String, List<CitationForm>> forms = new HashMap<>();
        int places = 0;
        for (TranslationModel.WordOccurrence occurrence : model.occurrencesOf(word)) {
            Example example = occurrence.example();
            SourceWord own = example.source[occurrence.position()];
            if (Headwords.isNoun(own) == Headwords.isNoun(word)
                    && Headwords.isContentWord(own) == Headwords.isContentWord(word)
                    && !own.isFeature()) {
                places++;
                CitationForm form = CitationForm.of(own, unitAt(occurrence), model);
                bySense.computeIfAbsent(form.sense(), unseen -> new ArrayList<>())
                        .add(occurrence);
                forms.computeIfAbsent(form.sense(), unseen -> new ArrayList<>()).add(form);
            }
        }
        bySense.remove(CitationForm.NONE.sense());
        List<Choice> choices = new ArrayList<>();
        bySense.forEach((sense, own) -> choices.add(new Choice(
                Counts.commonestFirst(requireNonNull(forms.get(sense))).get(0),
                pairsOf(own.stream()),
                pairsOf(own.stream().filter(occurrence -> occurrence.example().isFinished))
                        .size())));
        choices.sort(Comparator.comparingInt(choice -> -choice.pairs.size()));
        return new LinkedTranslations(List.copyOf(choices), places);
    }

    /** A "nie" that is linked to the word belongs to its translation, as in "nie powieść się". */
    private static List<RuleWord> unitAt(TranslationModel.WordOccurrence occurrence) {
        Example example = occurrence.example();
        boolean isOpposite = example.hasOwnNegation(occurrence.position());
        return example.unitOf(occurrence.position()).stream()
                .map(at -> new RuleWord(
                        example.target[at],
                        occurrence.position(),
                        example.traits[at] | (isOpposite ? RuleWord.OPPOSITE : 0)))
                .toList();
    }

    private static List<Integer> pairsOf(Stream<TranslationModel.WordOccurrence> places) {
        return places.map(occurrence -> occurrence.example().pair).distinct().toList();
    }

    public Optional<Choice> choiceOf(CitationForm form) {
        return choices.stream()
                .filter(choice -> choice.form.sense().equals(form.sense()))
                .findFirst();
    }

    /** The sum of the pair counts of all choices. */
    public int linked() {
        return choices.stream().mapToInt(choice -> choice.pairs.size()).sum();
    }
}
