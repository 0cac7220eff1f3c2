package mostek.project.remedies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.comparison.Mismatch;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.doubt.Authority;
import mostek.translate.doubt.WordUse;
import mostek.translate.model.CitationForm;
import mostek.translate.model.TranslationModel;

/**
 * Decides how many other sentences a rule must improve before it is offered. A person who corrects a word or two means just
 * that. A reworded sentence says little about any one word, and its words are easily matched wrongly.
 */
final class RequiredSupport {
    private static final int MOST_IN_A_CORRECTION = 3;
    private static final int FOR_A_REWORDING = 2;

    private final boolean isReworded;
    private final AlignedTranslation wanted;
    private final TranslationModel model;

    /** How each source word was translated, by its position in the sentence as written. */
    private final Map<Integer, WordUse> uses = new HashMap<>();

    RequiredSupport(DecodingResult outcome, List<Mismatch> mismatches, AlignedTranslation wanted, DecoderSetup setup) {
        this.wanted = wanted;
        model = setup.model();
        isReworded = mismatches.stream()
                        .filter(each -> each.kind() != Mismatch.Kind.PUNCTUATION)
                        .count()
                > MOST_IN_A_CORRECTION;
        WordUse.in(outcome, setup)
                .forEach(use -> uses.put(outcome.source().get(use.position()).place(), use));
    }

    /** The support that a rule needs if a person has asked for that very change. */
    static int ofChosen(ImpliedRules.Candidate candidate) {
        return candidate.needsSupport() ? 1 : 0;
    }

    /**
     * The support that a rule needs, or {@code Integer.MAX_VALUE} if it is never offered. From a rewording, a term is taken
     * only for a word that was guessed, or if a pair or a dictionary has it too.
     */
    int of(Mismatch mismatch, ImpliedRules.Candidate candidate) {
        if (!isReworded) {
            return ofChosen(candidate);
        }
        if (!mismatch.kind().isOfWords()) {
            return FOR_A_REWORDING;
        }
        WordUse use = uses.get(mismatch.word());
        if (use == null || candidate.scope() != ImpliedRules.Scope.WORD) {
            return Integer.MAX_VALUE;
        }
        CitationForm form = WantedTerms.listedFormOf(wanted, mismatch.word(), model);
        boolean isAttested = use.linked().choiceOf(form).isPresent()
                || use.listed().stream().anyMatch(sense -> sense.sense().equals(form.sense()));
        boolean isGuess = use.authority() == Authority.GUESS || use.authority() == Authority.NOBODY;
        return isGuess || (isAttested && use.isDoubtful()) ? ofChosen(candidate) : isAttested ? 1 : Integer.MAX_VALUE;
    }
}
