package mostek.translate.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.LanguagePair;
import mostek.language.text.Capitals;
import mostek.language.text.Resources;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.support.Logistic;
import mostek.translate.Translation;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.CitationForm;
import mostek.translate.model.Headwords;
import mostek.translate.model.LinkedTranslations;
import mostek.translate.model.TranslationModel;

/**
 * One content word of a sentence, with its translation there.
 *
 * @param word its {@link Headwords headword}
 * @param position its position in chart order
 * @param tag its part of speech
 * @param doubt the chance that the translation is wrong
 * @param written the {@link Translation.Written#index} of each word that it became
 * @param listed the senses that the dictionaries have for it
 * @param neighbours the context words to which a user can restrict a chosen translation
 * @param inSetPhrase it is translated together with other words, as "Verfügung" in "zur Verfügung stehen"
 */
public record WordUse(
        String word,
        String form,
        int position,
        String tag,
        CitationForm translation,
        Authority authority,
        double doubt,
        List<Integer> written,
        LinkedTranslations linked,
        List<CitationForm> listed,
        List<String> neighbours,
        boolean inSetPhrase) {
    /** The doubt from which a word is marked. */
    public static final double DOUBTFUL = 0.5;

    private static final float[] WEIGHTS = Resources.weights("/mostek/translate/doubt.weights", DoubtFeature.values());

    /** The content words of a line, as the rules translate them without the translation memory. */
    public static List<WordUse> in(String line, FullTranslator translator) {
        return translator.decodeSegments(line).stream()
                .flatMap(result -> in(result, translator.setup()).stream())
                .toList();
    }

    public static List<WordUse> in(DecodingResult result, DecoderSetup setup) {
        TranslationModel model = setup.model();
        List<WordUse> found = new ArrayList<>();
        TranslationEvidence.allIn(result, model).forEach((position, evidence) -> {
            String headword = Headwords.of(evidence.word, model);
            Authority authority = evidence.authority() != Authority.NOBODY && isApproved(headword, evidence.form, setup)
                    ? Authority.PERSON
                    : evidence.authority();
            found.add(new WordUse(
                    headword,
                    evidence.word.token().form(),
                    position,
                    evidence.word.token().tag(),
                    evidence.form,
                    authority,
                    authority == Authority.PERSON ? 0 : Logistic.probability(WEIGHTS, evidence.features()),
                    IntStream.range(0, result.words().size())
                            .filter(at -> result.words().get(at).origin() == position)
                            .boxed()
                            .toList(),
                    evidence.linked,
                    evidence.listed,
                    Headwords.neighboursOf(result.source(), position, model),
                    evidence.isPartOfSetPhrase()));
        });
        return found;
    }

    private static boolean isApproved(String word, CitationForm form, DecoderSetup setup) {
        return setup.reviews().favoursAny()
                && setup.reviews()
                                .of(ruleOf(word, form, setup.model().languages()))
                                .state()
                        == Review.State.APPROVED;
    }

    /** The plain one-word rule that translates {@code word} as {@code form}. */
    public static Rule ruleOf(String word, CitationForm form, LanguagePair languages) {
        return form.isEmpty()
                ? Rule.discard(word)
                : new Rule(
                        List.of(Symbol.word(word)),
                        new Body.Phrase(
                                PhraseLabels.ANY,
                                Stream.of(form.text().split(" "))
                                        .<Body>map(own -> new Body.Terminal(
                                                own,
                                                languages
                                                        .target()
                                                        .synthesis()
                                                        .listed(own, "")
                                                        .lemma(),
                                                ""))
                                        .toList()));
    }

    /** Whether an output word is part of this word's translation, and not punctuation beside it. */
    public boolean became(Translation.Written target) {
        return written.contains(target.index()) && Capitals.isWordLike(target.text());
    }

    public boolean isDoubtful() {
        return doubt >= DOUBTFUL;
    }
}
