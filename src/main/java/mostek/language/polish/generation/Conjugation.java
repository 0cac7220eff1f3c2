package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;

/** Puts one verb of a clause into a tense, a mood and an aspect. */
final class Conjugation {
    private final GenerationState sentence;
    private final PolishClause clause;

    Conjugation(GenerationState sentence, PolishClause clause) {
        this.sentence = sentence;
        this.clause = clause;
    }

    void nonFinite(TargetNode verb, String kind, boolean perfective) {
        sentence.setAspect(verb, perfective, kind);
        verb.kind = kind;
    }

    /** Chooses the aspect: imperfective for a habit, else that of a training pair with the same use, else perfective. */
    void inDefaultAspect(TargetNode verb, String kind) {
        if (clause.has(MorphFeatures.Flag.HABITUAL)) {
            sentence.setAspect(verb, false, kind);
        } else if (!verb.has(RuleWord.SAME_USE) || matches(verb.word().reading.kind(), "fin|active|converb")) {
            sentence.setAspect(verb, true, kind);
        }
        verb.kind = kind;
    }

    /** Conjugates a modal. One with no subject, such as "można", shows its tense by a form of "być". */
    void modal(TargetNode modal, MorphFeatures.Mode tense) {
        sentence.tree.move(
                node -> node.equals(modal)
                        && sentence.tree.wordOrder.indexOf(modal) > sentence.tree.wordOrder.indexOf(clause.first),
                clause.first,
                false);
        if (!clause.isOppositeUnderModal || !clause.negated) {
            clause.first = modal;
        }
        if (clause.isOppositeUnderModal
                && !clause.negated
                && sentence.isListed("modals-" + clause.features.role(), modal)) {
            // Two negations with a modal between them do not simply cancel: "may not fail" means "must succeed".
            sentence.lexicon.list("dual-modals").stream()
                    .map(pair -> pair.split("/", -1))
                    .filter(pair -> modal.hasLemma(pair[0]))
                    .findFirst()
                    .ifPresent(pair -> modal.replace(sentence.word(pair[1], "VERB")));
        }
        TargetNode reader = clause.verb.overtDependent("nsubj");
        if (reader != null && reader.has(MorphFeatures.Flag.POLITE) && sentence.isListed("impersonal-modals", modal)) {
            sentence.tree.silence(reader);
        }
        if (!sentence.isListed("impersonal-modals", modal) || modal.hasLemma("należeć")) {
            finite(modal, modal.hasLemma("należeć") ? Subject.IMPERSONAL : Subject.of(sentence, clause), tense);
        } else if (tense == MorphFeatures.Mode.PAST || tense == MorphFeatures.Mode.FUTURE) {
            sentence.addAfter(modal, tense == MorphFeatures.Mode.PAST ? "było" : "będzie", "PART", clause.verb, "aux");
        }
    }

    void finite(TargetNode verb, Subject subject, MorphFeatures.Mode tense) {
        boolean inPair =
                verb.has(RuleWord.SAME_USE) && matches(verb.word().reading.kind(), "fin|future|past");
        boolean wishes = verb.hasLemma("chcieć")
                && inPair
                && verb.word().reading.fixed().contains("Mood=Cnd")
                && tense == MorphFeatures.Mode.PRESENT;
        String kind = "fin";
        verb.person = subject.person();
        if (verb.hasLemma("powinien")) {
            verb.mark = "";
        } else if ((clause.has(MorphFeatures.Flag.CONDITIONAL) || wishes) && !clause.opensWith("aby|żeby|by|gdyby")) {
            kind = past(verb);
            verb.mark = "Mood=Cnd";
        } else if (tense == MorphFeatures.Mode.PAST) {
            kind = past(verb);
        } else if (verb.hasLemma("być")) {
            kind = tense == MorphFeatures.Mode.FUTURE
                            || (inPair && verb.word().reading.kind().equals("future"))
                    ? "future"
                    : "fin";
        } else if (tense == MorphFeatures.Mode.FUTURE) {
            kind = future(verb, subject);
        } else if (refersToFuture() && !verb.is("aux:modal")) {
            sentence.setAspect(verb, true, kind);
        } else if (!verb.hasLemma("zostać")
                && !(inPair && clause.subject() != null && !clause.has(MorphFeatures.Flag.GENERIC))) {
            sentence.setAspect(verb, false, kind);
        }
        subject.agree(verb, kind);
    }

    private String past(TargetNode verb) {
        inDefaultAspect(verb, "past");
        return "past";
    }

    /** Whether a present tense refers to the future, which Polish expresses by the perfective present. */
    private boolean refersToFuture() {
        PolishClause firstConjunct = clause;
        while (firstConjunct.verb.is("conj") && firstConjunct.above != null) {
            firstConjunct = firstConjunct.above;
        }
        return firstConjunct.has(MorphFeatures.Flag.ANTERIOR)
                || clause.opensWith("zanim|aż")
                || (clause.has(MorphFeatures.Flag.POLITE)
                        && !clause.negated
                        && !clause.has(MorphFeatures.Flag.QUESTION)
                        && (sentence.isListed("awaited", clause.verb)
                                || (firstConjunct.verb.is("advcl")
                                        && !clause.verb.hasLemma("chcieć|mieć|być|używać|pracować"))));
    }

    /** Makes the future, and returns the kind of form that the verb needs. An imperfective verb gets the auxiliary "być". */
    private String future(TargetNode verb, Subject subject) {
        sentence.setAspect(verb, true, "fin");
        if (sentence.isPerfective(verb.lemma)) {
            return "fin";
        }
        TargetNode will = sentence.addBefore(verb, "być", "AUX", clause.verb, "aux");
        subject.agree(will, "future");
        will.person = subject.person();
        clause.first = will;
        verb.person = "3";
        return verb.hasLemma("móc|musieć|chcieć") ? "past" : "inf";
    }
}
