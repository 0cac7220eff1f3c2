package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** A clause of the tree, and what the passes have decided about its verb. */
final class PolishClause {
    /** The Polish construction that a clause becomes, which decides the cases of its nouns. */
    enum Form {
        /** An active verb, which may also be an imperative, an infinitive or a participle in "-ąc". */
        ACTIVE,
        PASSIVE,
        /** The verb has no subject, as after "można", so the source's subject becomes its object. */
        IMPERSONAL,
        /** The verb has become a noun. */
        NOMINAL,
        /** The clause says that something does not exist, with "nie ma" and the genitive. */
        ABSENT,
        /** The rules gave no verb. */
        VERBLESS
    }

    final TargetNode verb;
    final MorphFeatures features;
    /** The clause that this one depends on, or is coordinated with. */
    final @Nullable PolishClause above;
    /** Whether the Polish clause needs "nie": the source is negated, or a word is {@link RuleWord#OPPOSITE}, but not both. */
    final boolean negated;
    /** Whether a word under the modal is {@link RuleWord#OPPOSITE}, so that its "nie" follows the modal: "może nie działać". */
    final boolean isOppositeUnderModal;

    Form form = Form.ACTIVE;
    /** The word that opens its verb group, which "nie" goes before. */
    TargetNode first;

    PolishClause(TargetNode verb, @Nullable PolishClause above) {
        this.verb = verb;
        this.above = above;
        features = verb.features;
        first = verb;
        boolean opposite = verb.has(RuleWord.OPPOSITE);
        for (TargetNode part : verb.dependents) {
            opposite |= part.has(RuleWord.OPPOSITE)
                    && !part.features.headsClause()
                    && matches(part.relation, "pred|aux:modal|advmod:neg|advmod|fixed");
        }
        TargetNode modal = verb.dependent("aux:modal");
        isOppositeUnderModal = opposite && modal != null && !modal.has(RuleWord.OPPOSITE);
        // A word such as "nic" cannot stand without "nie".
        negated = features.has(MorphFeatures.Flag.NEGATED) != opposite
                || (!opposite && verb.dependents.stream().anyMatch(part -> part.hasLemma("nic|nikt|nigdy|nigdzie")));
    }

    boolean has(MorphFeatures.Flag flag) {
        return features.has(flag);
    }

    @Nullable
    TargetNode modal() {
        return verb.overtDependent("aux:modal");
    }

    /** Returns the last word of its conjunction. A coordinated subordinate clause may share that of the first conjunct. */
    @Nullable
    TargetNode conjunction() {
        TargetNode own = verb.overtDependent("mark");
        return own == null && above != null && verb.is("conj") && has(MorphFeatures.Flag.SUBORDINATE)
                ? above.conjunction()
                : own;
    }

    boolean opensWith(String lemmas) {
        TargetNode conjunction = conjunction();
        return conjunction != null && conjunction.hasLemma(lemmas);
    }

    /** Returns its subject, which for a coordinated verb may be that of the first conjunct. */
    @Nullable
    TargetNode subject() {
        TargetNode own = verb.dependent("nsubj");
        return own == null && above != null && verb.is("conj") ? above.subject() : own;
    }

    /** Whether it is an alternative to a negated verb, whose negation then holds for both. */
    boolean sharesNegation() {
        return has(MorphFeatures.Flag.SHARED)
                && !has(MorphFeatures.Flag.ADDITIVE)
                && !negated
                && above != null
                && (above.negated || above.sharesNegation());
    }

    /** Whether its objects take the genitive of negation, which also reaches into a bare infinitive. */
    boolean isUnderNegation() {
        boolean leans = (verb.is("xcomp") && conjunction() == null) || has(MorphFeatures.Flag.SHARED);
        return negated || (leans && above != null && above.isUnderNegation());
    }
}
