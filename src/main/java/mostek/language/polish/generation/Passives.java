package mostek.language.polish.generation;

import static java.util.Objects.requireNonNull;

import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Synthesis;

/** Builds a passive: "zostać" with the perfective participle for one event, and "być" for a state or a habit. */
final class Passives {
    private final GenerationState sentence;
    private final PolishClause clause;
    private final TargetNode verb;
    private final Conjugation conjugation;

    Passives(GenerationState sentence, PolishClause clause) {
        this.sentence = sentence;
        this.clause = clause;
        verb = clause.verb;
        conjugation = new Conjugation(sentence, clause);
    }

    /** Whether the Polish verb is to be passive. A rule may make a passive reflexive, or an intransitive verb passive. */
    boolean isWanted() {
        boolean wanted = clause.has(MorphFeatures.Flag.PASSIVE)
                ? !verb.has(RuleWord.REFLEXIVE)
                : verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME)
                        && verb.word().reading.kind().equals("passive")
                        && !clause.has(MorphFeatures.Flag.TRANSITIVE)
                        && !clause.features.hasOpenSubject();
        return wanted
                && !verb.hasLemma("być|zostać")
                && (sentence.synthesis.hasForms(verb.lemma, "passive")
                        || sentence.synthesis.hasForms(sentence.synthesis.inAspect(verb.lemma, true), "passive"));
    }

    /** Whether the clause is an impersonal passive before a clause ("it is recommended to …"), which becomes "zaleca się". */
    boolean statesRule() {
        return clause.has(MorphFeatures.Flag.PASSIVE)
                && clause.has(MorphFeatures.Flag.GOVERNS_CLAUSE)
                && (clause.has(MorphFeatures.Flag.POINTING) || clause.subject() == null)
                && clause.features.tense() == MorphFeatures.Mode.PRESENT
                && sentence.isListed("state-rules", verb);
    }

    void reflexive() {
        sentence.setAspect(verb, false, "fin");
        Subject.IMPERSONAL.agree(verb, "fin");
        verb.person = "3";
        if (!verb.has(RuleWord.REFLEXIVE)) {
            sentence.addAfter(verb, "się", "PRON", verb, "expl:pv");
        }
    }

    private boolean isImpersonalInPair() {
        return verb.has(RuleWord.SAME_USE) && verb.word().reading.kind().equals("impersonal");
    }

    void finite(MorphFeatures.Mode tense) {
        if (isImpersonalInPair() && tense == MorphFeatures.Mode.PAST && !clause.has(MorphFeatures.Flag.SHARED)) {
            impersonal();
            return;
        }
        participle(tense != MorphFeatures.Mode.PRESENT || clause.has(MorphFeatures.Flag.STATE) || !isHabit());
        if (!clause.has(MorphFeatures.Flag.SHARED) || clause.negated) {
            TargetNode auxiliary = auxiliary(clause.has(MorphFeatures.Flag.STATE)
                    && !clause.has(MorphFeatures.Flag.ANTERIOR)
                    && !clause.opensWith("aż"));
            conjugation.finite(auxiliary, Subject.of(sentence, clause), tense);
            clause.first = clause.first.equals(verb) ? auxiliary : clause.first;
        }
    }

    private boolean isHabit() {
        if (clause.has(MorphFeatures.Flag.SHARED) && clause.above != null) {
            return !sentence.isPerfective(clause.above.verb.lemma);
        }
        boolean asInPair = verb.has(RuleWord.SAME_USE) && verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME);
        return clause.has(MorphFeatures.Flag.HABITUAL)
                || (asInPair ? verb.has(RuleWord.WITH_BE) : sentence.style.prefersImperfectivePassive());
    }

    /** Builds a passive infinitive, for use after a modal or in a clause with no tense. */
    void infinitive() {
        boolean asInPair =
                verb.has(RuleWord.SAME_USE) && verb.word().reading.kind().equals("passive");
        participle(
                asInPair
                        ? sentence.isPerfective(verb.lemma)
                        : !clause.has(MorphFeatures.Flag.HABITUAL) || clause.has(MorphFeatures.Flag.STATE));
        if (!clause.has(MorphFeatures.Flag.SHARED)) {
            clause.first = auxiliary(clause.has(MorphFeatures.Flag.STATE) || (asInPair && verb.has(RuleWord.WITH_BE)));
            clause.first.kind = "inf";
        }
    }

    /**
     * Builds a status message that has no finite verb in the source: "Pokrywa otwarta", "Wykryto błąd" or "Test nie
     * powiódł się".
     */
    void report() {
        Subject subject = Subject.of(sentence, clause);
        if (!clause.has(MorphFeatures.Flag.PASSIVE) || !isWanted()) {
            conjugation.finite(verb, subject, MorphFeatures.Mode.PAST);
        } else if (clause.opensWith("jak")) {
            impersonal();
        } else if (verb.has(RuleWord.SAME_USE)
                ? isImpersonalInPair()
                : sentence.style.reportsImpersonally()
                        || (clause.negated
                                && clause.subject() != null
                                && requireNonNull(clause.subject()).has(MorphFeatures.Flag.NEGATED))) {
            impersonal();
        } else {
            participle(true);
            boolean hasAuxiliary = verb.has(RuleWord.SAME_USE) && verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME);
            if (hasAuxiliary || clause.negated) {
                boolean event = hasAuxiliary && verb.has(RuleWord.WITH_BECOME);
                clause.first = auxiliary(!event);
                conjugation.finite(clause.first, subject, event ? MorphFeatures.Mode.PAST : MorphFeatures.Mode.PRESENT);
            }
        }
    }

    /** Builds the impersonal past in "-no" or "-to". The source's subject becomes the object, and moves behind the verb. */
    private void impersonal() {
        clause.form = PolishClause.Form.IMPERSONAL;
        conjugation.nonFinite(verb, "impersonal", true);
        TargetNode subject = verb.overtDependent("nsubj");
        if (subject != null && !subject.has(MorphFeatures.Flag.RELATIVE)) {
            sentence.tree.move(node -> node.isUnder(subject), verb, true);
        }
    }

    /** Builds the predicate where a rule gives an adjective, such as "aktywny", in place of a participle. */
    void adjectival(boolean afterModal) {
        Subject subject = Subject.of(sentence, clause);
        subject.agree(verb, verb.word().reading.kind());
        verb.grammaticalCase = "nom";
        if (!clause.has(MorphFeatures.Flag.SHARED) && (!clause.has(MorphFeatures.Flag.ELLIPTIC) || clause.negated)) {
            clause.first = auxiliary(true);
            if (afterModal) {
                clause.first.kind = "inf";
            } else {
                conjugation.finite(clause.first, subject, clause.features.tense());
            }
        }
    }

    private void participle(boolean perfective) {
        clause.form = PolishClause.Form.PASSIVE;
        boolean ofStateInPair = clause.has(MorphFeatures.Flag.STATE)
                && verb.has(RuleWord.SAME_USE)
                && verb.word().reading.kind().equals("passive");
        if (!ofStateInPair) {
            sentence.setAspect(verb, perfective, "passive");
        }
        Subject.of(sentence, clause).agree(verb, "passive");
        verb.grammaticalCase = "nom";
        verb.mark = verb.word().reading.kind().equals("passive") ? Synthesis.markOf(verb.word()) : "";
    }

    private TargetNode auxiliary(boolean state) {
        return sentence.addBefore(
                verb, state || !sentence.isPerfective(verb.lemma) ? "być" : "zostać", "AUX", verb, "aux:pass");
    }
}
