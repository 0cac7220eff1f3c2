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
 * What the pairs link one source word to.
 *
 * @param choices commonest first
 * @param places how often the pairs have the word, also with no link
 */
public record LinkedTranslations(List<Choice> choices, int places) {
    /**
     * One translation.
     *
     * @param pairs the numbers of the pairs that have it
     * @param finished how many of them a person has finished
     */
    public record Choice(ListedForm form, List<Integer> pairs, int finished) {}

    static LinkedTranslations of(SourceWord word, TranslationModel model) {
        Map<String, List<TranslationModel.Mention>> bySense = new LinkedHashMap<>();
        Map<String, List<ListedForm>> forms = new HashMap<>();
        int places = 0;
        for (TranslationModel.Mention place : model.placesOf(word)) {
            Example example = place.example();
            SourceWord own = example.source[place.position()];
            if (Headwords.isNoun(own) == Headwords.isNoun(word)
                    && Headwords.isContentWord(own) == Headwords.isContentWord(word)
                    && !own.isFeature()) {
                places++;
                ListedForm form = ListedForm.of(own, unitAt(place), model);
                bySense.computeIfAbsent(form.sense(), unseen -> new ArrayList<>())
                        .add(place);
                forms.computeIfAbsent(form.sense(), unseen -> new ArrayList<>()).add(form);
            }
        }
        bySense.remove(ListedForm.NONE.sense());
        List<Choice> choices = new ArrayList<>();
        bySense.forEach((sense, own) -> choices.add(new Choice(
                Counts.commonestFirst(requireNonNull(forms.get(sense))).get(0),
                pairsOf(own.stream()),
                pairsOf(own.stream().filter(place -> place.example().isFinished))
                        .size())));
        choices.sort(Comparator.comparingInt(choice -> -choice.pairs.size()));
        return new LinkedTranslations(List.copyOf(choices), places);
    }

    /** A "nie" that is linked to the word belongs to its translation, as in "nie powieść się". */
    private static List<RuleWord> unitAt(TranslationModel.Mention place) {
        Example example = place.example();
        boolean isOpposite = example.hasOwnNegation(place.position());
        return example.unitOf(place.position()).stream()
                .map(at -> new RuleWord(
                        example.target[at],
                        place.position(),
                        example.traits[at] | (isOpposite ? RuleWord.OPPOSITE : 0)))
                .toList();
    }

    private static List<Integer> pairsOf(Stream<TranslationModel.Mention> places) {
        return places.map(place -> place.example().pair).distinct().toList();
    }

    public Optional<Choice> choiceOf(ListedForm form) {
        return choices.stream()
                .filter(choice -> choice.form.sense().equals(form.sense()))
                .findFirst();
    }

    /** The pairs of all choices together. */
    public int linked() {
        return choices.stream().mapToInt(choice -> choice.pairs.size()).sum();
    }
}
