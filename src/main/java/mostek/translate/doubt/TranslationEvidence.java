package mostek.translate.doubt;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import mostek.language.Dictionary;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.grammar.ListedWords;
import mostek.translate.model.CitationForm;
import mostek.translate.model.Headwords;
import mostek.translate.model.LinkedTranslations;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TranslationModel;

/** The evidence for and against the translation that one source word has in a sentence. */
final class TranslationEvidence {
    final SourceWord word;
    final CitationForm form;
    final LinkedTranslations linked;

    /** The senses of the dictionaries, likeliest first. */
    final List<CitationForm> listed;

    private final TranslationModel model;
    private final DecodingResult.Use use;
    private final Basis basis;
    private final List<RuleWord> unit;
    private final boolean isInPhrase;
    private final boolean isByPerson;

    TranslationEvidence(DecodingResult result, DecodingResult.Use use, int position, TranslationModel model) {
        this.model = model;
        this.use = use;
        word = result.source().get(position);
        basis = use.option().evidence().basis();
        isByPerson = result.byPerson().contains(position);
        unit = use.option().output().words.stream()
                .filter(each -> each.origin() == position)
                .toList();
        form = CitationForm.of(word, unit, model);
        linked = model.translationsOf(word);
        isInPhrase = use.positions().stream()
                .anyMatch(at -> at != position && !result.source().get(at).isFeature());
        listed = model.dictionary.startingWith(Headwords.of(word, model).toLowerCase(Locale.ROOT)).stream()
                .filter(entry -> entry.source().size() == 1
                        && (entry.kind() == Dictionary.Kind.ANY
                                || (entry.kind() == Dictionary.Kind.NOUN) == Headwords.isNoun(word)))
                .map(entry -> CitationForm.ofCitationWords(ListedWords.withTraits(
                        ListedWords.read(entry, word.token().tag(), model.synthesis()), position, model.grammar)))
                .distinct()
                .toList();
    }

    /**
     * Whether the word is part of an idiom or a term. That is translated as a whole, so the user is not asked about its
     * words.
     */
    boolean isPartOfSetPhrase() {
        return isInPhrase && (form.isEmpty() || basis.source() != Basis.Source.PAIRS);
    }

    private boolean isFunctionWord() {
        return model.dictionary.startingWith(word.key()).stream()
                .anyMatch(entry -> entry.origin() == Dictionary.Origin.FUNCTION_WORD
                        && entry.source().size() == 1);
    }

    Authority authority() {
        if (isByPerson) {
            return Authority.PERSON;
        }
        if (basis == Basis.UNKNOWN) {
            return Authority.NOBODY;
        }
        return linked.choiceOf(form)
                .map(choice -> choice.finished() > 0 ? Authority.FINISHED_PAIRS : Authority.SUGGESTED_LINKS)
                .orElse(
                        switch (basis.source()) {
                            case PAIRS -> Authority.SUGGESTED_LINKS;
                            case GUESSES -> Authority.GUESS;
                            default -> Authority.DICTIONARY;
                        });
    }

    float[] features() {
        float[] row = new float[DoubtFeature.COUNT];
        describeWord(row);
        int agreeing =
                linked.choiceOf(form).map(choice -> choice.pairs().size()).orElse(0);
        int inText = unit.stream()
                .filter(each -> each.word().carriesMeaning() && !each.has(RuleWord.GRAMMATICAL | RuleWord.BOUND))
                .mapToInt(each -> model.languageModel().occurrences(List.of(each.word())))
                .min()
                .orElse(0);
        int sense = listed.stream().map(CitationForm::sense).toList().indexOf(form.sense());
        float[] scored = use.option().features();
        count(row, DoubtFeature.AGREEING, agreeing);
        count(row, DoubtFeature.DISAGREEING, linked.linked() - agreeing);
        row[DoubtFeature.SHARE.slot] = agreeing / (linked.occurrences() + 0.5f);
        flag(row, DoubtFeature.UNSEEN, linked.occurrences() == 0);
        count(row, DoubtFeature.IN_TARGET_TEXT, Math.min(inText, 10));
        flag(row, DoubtFeature.NOT_IN_TARGET_TEXT, inText == 0);
        flag(
                row,
                DoubtFeature.RIVAL_IN_TARGET_TEXT,
                listed.stream()
                        .filter(rival -> !rival.sense().equals(form.sense()))
                        .anyMatch(rival -> model.languageModel()
                                        .occurrences(ListedWords.read(
                                                Dictionary.wordsOf(rival.text()),
                                                word.token().tag(),
                                                model.synthesis()))
                                > inText));
        count(row, DoubtFeature.SENSES, Math.min(listed.size(), 6));
        flag(row, DoubtFeature.LISTED, sense >= 0);
        flag(row, DoubtFeature.FIRST_SENSE, sense == 0);
        flag(row, DoubtFeature.UNLISTED, sense < 0 && !listed.isEmpty());
        count(row, DoubtFeature.TARGET_WORDS, Math.max(0, unit.size() - 1));
        row[DoubtFeature.IN_CONTEXT.slot] = isInPhrase ? 0 : scored[ScoreFeature.RULE_FORWARD_CONTEXT.index];
        flag(row, DoubtFeature.MISFIT, scored[ScoreFeature.MISFIT.index] + scored[ScoreFeature.RECAST.index] > 0);
        return row;
    }

    private void describeWord(float[] row) {
        String tag = word.token().tag();
        flag(row, DoubtFeature.BIAS, true);
        flag(row, DoubtFeature.NOUN, Headwords.isNoun(word));
        flag(row, DoubtFeature.VERB, tag.equals("VERB"));
        flag(row, DoubtFeature.ADJECTIVE, tag.equals("ADJ"));
        flag(row, DoubtFeature.LABEL, word.morph().has(MorphFeatures.Flag.LABEL));
        flag(row, DoubtFeature.UNKNOWN, basis == Basis.UNKNOWN);
        flag(row, DoubtFeature.NAME, basis == Basis.NAME);
        flag(
                row,
                DoubtFeature.PLAIN_NAME,
                basis == Basis.NAME && matches(word.token().form(), "\\p{L}\\p{Ll}+"));
        flag(row, DoubtFeature.COMPOUND, basis == Basis.COMPOUND);
        flag(
                row,
                DoubtFeature.COMPOUND_WITH_NAME,
                basis == Basis.COMPOUND
                        && unit.stream().anyMatch(each -> word.token().form().contains(each.word().form)));
        flag(
                row,
                DoubtFeature.CHANGED_NAME,
                tag.equals("PROPN")
                        && basis != Basis.COMPOUND
                        && !form.isEmpty()
                        && !form.text().equalsIgnoreCase(word.form()));
        flag(row, DoubtFeature.OTHER_GUESS, basis == Basis.RELATIVE || basis == Basis.LOAN_WORD);
        flag(row, DoubtFeature.FROM_DICTIONARY, basis.source() == Basis.Source.DICTIONARIES);
        flag(row, DoubtFeature.VERB_FROM_DICTIONARY, tag.equals("VERB") && basis.source() == Basis.Source.DICTIONARIES);
        flag(row, DoubtFeature.FUNCTION_WORD, isFunctionWord());
        flag(row, DoubtFeature.LEFT_OUT, unit.isEmpty());
        flag(row, DoubtFeature.IN_PHRASE, isInPhrase);
        count(row, DoubtFeature.SOURCE_LETTERS, word.form().length() / 4.0);
    }

    private static void flag(float[] row, DoubtFeature feature, boolean holds) {
        row[feature.slot] = holds ? 1 : 0;
    }

    private static void count(float[] row, DoubtFeature feature, double count) {
        row[feature.slot] = (float) Math.log1p(count);
    }

    /** The evidence for each content word of the sentence, by its position in the order of the chart. */
    static SortedMap<Integer, TranslationEvidence> allIn(DecodingResult result, TranslationModel model) {
        SortedMap<Integer, TranslationEvidence> all = new TreeMap<>();
        for (DecodingResult.Use use : result.uses()) {
            use.positions().stream()
                    .filter(at -> Headwords.isContentWord(result.source().get(at)))
                    .forEach(at -> all.put(at, new TranslationEvidence(result, use, at, model)));
        }
        // The grammar translates "sein" and "haben" by context, and a glossary term for them would override that.
        all.values()
                .removeIf(each -> each.word.token().tag().equals("VERB")
                        && model.languages().source().canBe(each.word.token().key(), "AUX"));
        return all;
    }
}
