package mostek.language.polish.generation;

import static java.util.Objects.requireNonNull;

import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Synthesis;

/** Builds a passive: "zostać" with the perfective participle for one event, and "być" for a state or a habit. */
final class Passives {
    private final Generation sentence;
    private final Clause clause;
    private final Node verb;
    private final Conjugation conjugation;

    Passives(Generation sentence, Clause clause) {
        this.sentence = sentence;
        this.clause = clause;
        verb = clause.verb;
        conjugation = new Conjugation(sentence, clause);
    }

    /** The pairs may turn a passive into a reflexive verb, and an intransitive verb into a passive. */
    boolean isWanted() {
        boolean wanted = clause.has(Cue.Sign.PASSIVE)
                ? !verb.has(RuleWord.REFLEXIVE)
                : verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME)
                        && verb.word().reading.kind().equals("passive")
                        && !clause.has(Cue.Sign.TRANSITIVE)
                        && !clause.features.hasOpenSubject();
        return wanted
                && !verb.hasLemma("być|zostać")
                && (sentence.synthesis.hasForms(verb.lemma, "passive")
                        || sentence.synthesis.hasForms(sentence.synthesis.inAspect(verb.lemma, true), "passive"));
    }

    /** As in "Es wird empfohlen, … zu", where the subject only points to a clause. */
    boolean statesRule() {
        return clause.has(Cue.Sign.PASSIVE)
                && clause.has(Cue.Sign.GOVERNS_CLAUSE)
                && (clause.has(Cue.Sign.POINTING) || clause.subject() == null)
                && clause.features.tense() == Cue.Mode.PRESENT
                && sentence.lists("state-rules", verb);
    }

    void reflexive() {
        sentence.setAspect(verb, false, "fin");
        Subject.NOBODY.agree(verb, "fin");
        verb.person = "3";
        if (!verb.has(RuleWord.REFLEXIVE)) {
            sentence.addAfter(verb, "się", "PRON", verb, "expl:pv");
        }
    }

    private boolean isImpersonalInPair() {
        return verb.has(RuleWord.SAME_USE) && verb.word().reading.kind().equals("impersonal");
    }

    void finite(Cue.Mode tense) {
        if (isImpersonalInPair() && tense == Cue.Mode.PAST && !clause.has(Cue.Sign.SHARED)) {
            impersonal();
            return;
        }
        participle(tense != Cue.Mode.PRESENT || clause.has(Cue.Sign.STATE) || !isHabit());
        if (!clause.has(Cue.Sign.SHARED) || clause.negated) {
            Node helper =
                    helper(clause.has(Cue.Sign.STATE) && !clause.has(Cue.Sign.ANTERIOR) && !clause.opensWith("aż"));
            conjugation.finite(helper, Subject.of(sentence, clause), tense);
            clause.first = clause.first.equals(verb) ? helper : clause.first;
        }
    }

    private boolean isHabit() {
        if (clause.has(Cue.Sign.SHARED) && clause.above != null) {
            return !sentence.isPerfective(clause.above.verb.lemma);
        }
        boolean asInPair = verb.has(RuleWord.SAME_USE) && verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME);
        return clause.has(Cue.Sign.HABITUAL)
                || (asInPair ? verb.has(RuleWord.WITH_BE) : sentence.styles.tellsPassiveAsHabit());
    }

    /** After a modal, or in a clause that has no tense. */
    void infinitive() {
        boolean asInPair =
                verb.has(RuleWord.SAME_USE) && verb.word().reading.kind().equals("passive");
        participle(
                asInPair
                        ? sentence.isPerfective(verb.lemma)
                        : !clause.has(Cue.Sign.HABITUAL) || clause.has(Cue.Sign.STATE));
        if (!clause.has(Cue.Sign.SHARED)) {
            clause.first = helper(clause.has(Cue.Sign.STATE) || (asInPair && verb.has(RuleWord.WITH_BE)));
            clause.first.kind = "inf";
        }
    }

    /** A report with no finite verb: "Pokrywa otwarta", "Wykryto błąd" or "Test nie powiódł się". */
    void report() {
        Subject subject = Subject.of(sentence, clause);
        if (!clause.has(Cue.Sign.PASSIVE) || !isWanted()) {
            conjugation.finite(verb, subject, Cue.Mode.PAST);
        } else if (clause.opensWith("jak")) {
            impersonal();
        } else if (verb.has(RuleWord.SAME_USE)
                ? isImpersonalInPair()
                : sentence.styles.reportsImpersonally()
                        || (clause.negated
                                && clause.subject() != null
                                && requireNonNull(clause.subject()).has(Cue.Sign.NEGATED))) {
            impersonal();
        } else {
            participle(true);
            boolean helped = verb.has(RuleWord.SAME_USE) && verb.has(RuleWord.WITH_BE | RuleWord.WITH_BECOME);
            if (helped || clause.negated) {
                boolean event = helped && verb.has(RuleWord.WITH_BECOME);
                clause.first = helper(!event);
                conjugation.finite(clause.first, subject, event ? Cue.Mode.PAST : Cue.Mode.PRESENT);
            }
        }
    }

    /** The verb goes before what was its subject, which is now its object. */
    private void impersonal() {
        clause.form = Clause.Form.IMPERSONAL;
        conjugation.nonFinite(verb, "impersonal", true);
        Node subject = verb.spokenDependent("nsubj");
        if (subject != null && !subject.has(Cue.Sign.RELATIVE)) {
            sentence.tree.move(node -> node.isUnder(subject), verb, true);
        }
    }

    /** For a rule that gives an adjective in place of a participle, as "aktywny". */
    void adjectival(boolean afterModal) {
        Subject subject = Subject.of(sentence, clause);
        subject.agree(verb, verb.word().reading.kind());
        verb.grammaticalCase = "nom";
        if (!clause.has(Cue.Sign.SHARED) && (!clause.has(Cue.Sign.ELLIPTIC) || clause.negated)) {
            clause.first = helper(true);
            if (afterModal) {
                clause.first.kind = "inf";
            } else {
                conjugation.finite(clause.first, subject, clause.features.tense());
            }
        }
    }

    private void participle(boolean perfective) {
        clause.form = Clause.Form.PASSIVE;
        boolean ofStateInPair = clause.has(Cue.Sign.STATE)
                && verb.has(RuleWord.SAME_USE)
                && verb.word().reading.kind().equals("passive");
        if (!ofStateInPair) {
            sentence.setAspect(verb, perfective, "passive");
        }
        Subject.of(sentence, clause).agree(verb, "passive");
        verb.grammaticalCase = "nom";
        verb.mark = verb.word().reading.kind().equals("passive") ? Synthesis.markOf(verb.word()) : "";
    }

    private Node helper(boolean state) {
        return sentence.addBefore(
                verb, state || !sentence.isPerfective(verb.lemma) ? "być" : "zostać", "AUX", verb, "aux:pass");
    }
}
