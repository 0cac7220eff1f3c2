package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** A clause of the tree, and what the passes have decided about its verb. */
final class PolishClause {
    /** How a clause comes out, which decides the cases of its nouns. */
    enum Form {
        /** Also an imperative, an infinitive or a participle in "-ąc". */
        ACTIVE,
        PASSIVE,
        /** The source's subject is the object of a verb that has none, as after "można". */
        IMPERSONAL,
        /** The verb has become a noun. */
        NOMINAL,
        /** "nie ma". */
        ABSENT,
        /** The rules gave no verb. */
        VERBLESS
    }

    final TargetNode verb;
    final MorphFeatures features;
    /** The clause whose verb this one's depends on, or is joined to. */
    final @Nullable PolishClause above;
    /** The source denies, or a word says the opposite of its source, but not both. */
    final boolean negated;
    /** A word under the modal says the opposite of its source, so its negation does not reach the modal: "może nie działać". */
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
        return verb.spokenDependent("aux:modal");
    }

    /** The last word of its conjunction. A clause that shares its helpers also shares that. */
    @Nullable
    TargetNode conjunction() {
        TargetNode own = verb.spokenDependent("mark");
        return own == null && above != null && verb.is("conj") && has(MorphFeatures.Flag.SUBORDINATE)
                ? above.conjunction()
                : own;
    }

    boolean opensWith(String lemmas) {
        TargetNode conjunction = conjunction();
        return conjunction != null && conjunction.hasLemma(lemmas);
    }

    /** A verb that is joined to another may have that one's subject. */
    @Nullable
    TargetNode subject() {
        TargetNode own = verb.dependent("nsubj");
        return own == null && above != null && verb.is("conj") ? above.subject() : own;
    }

    /** Whether it is an alternative to a negated verb, whose negation then holds for both. */
    boolean isDeniedToo() {
        return has(MorphFeatures.Flag.SHARED)
                && !has(MorphFeatures.Flag.ADDITIVE)
                && !negated
                && above != null
                && (above.negated || above.isDeniedToo());
    }

    /** Whether its objects are in the genitive of negation, which reaches into a bare infinitive. */
    boolean isUnderNegation() {
        boolean leans = (verb.is("xcomp") && conjunction() == null) || has(MorphFeatures.Flag.SHARED);
        return negated || (leans && above != null && above.isUnderNegation());
    }
}
