package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Cue;

/** Puts one verb of a clause into a tense, a mood and an aspect. */
final class Conjugation {
    private final Generation sentence;
    private final Clause clause;

    Conjugation(Generation sentence, Clause clause) {
        this.sentence = sentence;
        this.clause = clause;
    }

    void nonFinite(Node verb, String kind, boolean perfective) {
        sentence.setAspect(verb, perfective, kind);
        verb.kind = kind;
    }

    /** In the aspect that a pair has in the same use; any other form tells nothing, so that of one event is taken. */
    void ofOneEvent(Node verb, String kind) {
        if (clause.has(Cue.Sign.HABITUAL)) {
            sentence.setAspect(verb, false, kind);
        } else if (!verb.has(RuleWord.SAME_USE) || matches(verb.word().reading.kind(), "fin|active|converb")) {
            sentence.setAspect(verb, true, kind);
        }
        verb.kind = kind;
    }

    /** A modal with no subject, such as "można", shows its tense by a form of "być". */
    void modal(Node modal, Cue.Mode tense) {
        sentence.tree.move(
                node -> node.equals(modal)
                        && sentence.tree.row.indexOf(modal) > sentence.tree.row.indexOf(clause.first),
                clause.first,
                false);
        if (!clause.isOppositeUnderModal || !clause.negated) {
            clause.first = modal;
        }
        if (clause.isOppositeUnderModal
                && !clause.negated
                && sentence.lists("modals-" + clause.features.role(), modal)) {
            // Two negations with a modal between them do not simply cancel: what may not fail must succeed.
            sentence.lexicon.list("dual-modals").stream()
                    .map(pair -> pair.split("/", -1))
                    .filter(pair -> modal.hasLemma(pair[0]))
                    .findFirst()
                    .ifPresent(pair -> modal.replace(sentence.word(pair[1], "VERB")));
        }
        Node reader = clause.verb.spokenDependent("nsubj");
        if (reader != null && reader.has(Cue.Sign.POLITE) && sentence.lists("impersonal-modals", modal)) {
            sentence.tree.silence(reader);
        }
        if (!sentence.lists("impersonal-modals", modal) || modal.hasLemma("należeć")) {
            finite(modal, modal.hasLemma("należeć") ? Subject.NOBODY : Subject.of(sentence, clause), tense);
        } else if (tense == Cue.Mode.PAST || tense == Cue.Mode.FUTURE) {
            sentence.addAfter(modal, tense == Cue.Mode.PAST ? "było" : "będzie", "PART", clause.verb, "aux");
        }
    }

    void finite(Node verb, Subject subject, Cue.Mode tense) {
        boolean inPair =
                verb.has(RuleWord.SAME_USE) && matches(verb.word().reading.kind(), "fin|future|past");
        boolean wishes = verb.hasLemma("chcieć")
                && inPair
                && verb.word().reading.fixed().contains("Mood=Cnd")
                && tense == Cue.Mode.PRESENT;
        String kind = "fin";
        verb.person = subject.person();
        if (verb.hasLemma("powinien")) {
            verb.mark = "";
        } else if ((clause.has(Cue.Sign.CONDITIONAL) || wishes) && !clause.opensWith("aby|żeby|by|gdyby")) {
            kind = past(verb);
            verb.mark = "Mood=Cnd";
        } else if (tense == Cue.Mode.PAST) {
            kind = past(verb);
        } else if (verb.hasLemma("być")) {
            kind = tense == Cue.Mode.FUTURE
                            || (inPair && verb.word().reading.kind().equals("future"))
                    ? "future"
                    : "fin";
        } else if (tense == Cue.Mode.FUTURE) {
            kind = future(verb, subject);
        } else if (isAwaited() && !verb.is("aux:modal")) {
            sentence.setAspect(verb, true, kind);
        } else if (!verb.hasLemma("zostać") && !(inPair && clause.subject() != null && !clause.has(Cue.Sign.GENERIC))) {
            sentence.setAspect(verb, false, kind);
        }
        subject.agree(verb, kind);
    }

    private String past(Node verb) {
        ofOneEvent(verb, "past");
        return "past";
    }

    /** A present that speaks of what is still to come is the perfective, which is a future. */
    private boolean isAwaited() {
        return clause.has(Cue.Sign.ANTERIOR)
                || clause.opensWith("zanim|aż")
                || (clause.has(Cue.Sign.POLITE)
                        && !clause.negated
                        && !clause.has(Cue.Sign.QUESTION)
                        && (sentence.lists("awaited", clause.verb)
                                || (clause.verb.is("advcl")
                                        && !clause.verb.hasLemma("chcieć|mieć|być|używać|pracować"))));
    }

    /** An imperfective verb makes its future with "być". */
    private String future(Node verb, Subject subject) {
        sentence.setAspect(verb, true, "fin");
        if (sentence.isPerfective(verb.lemma)) {
            return "fin";
        }
        Node will = sentence.addBefore(verb, "być", "AUX", clause.verb, "aux");
        subject.agree(will, "future");
        will.person = subject.person();
        clause.first = will;
        verb.person = "3";
        return verb.hasLemma("móc|musieć|chcieć") ? "past" : "inf";
    }
}
