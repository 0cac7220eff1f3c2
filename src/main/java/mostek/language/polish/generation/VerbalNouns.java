package mostek.language.polish.generation;

import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** Turns a clause's verb into a noun, as after "przed" or "umożliwia". */
final class VerbalNouns {
    private final GenerationState sentence;
    private final PolishClause clause;
    private final TargetNode verb;

    VerbalNouns(GenerationState sentence, PolishClause clause) {
        this.sentence = sentence;
        this.clause = clause;
        verb = clause.verb;
    }

    private boolean isPossible() {
        return !clause.negated
                && clause.features.role().isEmpty()
                && !verb.hasLemma("być|mieć")
                && sentence.synthesis.hasForms(verb.lemma, "gerund");
    }

    /**
     * Returns the preposition that an infinitive's governor takes, as in "prawo do" or "poproszony o", or else an empty
     * string.
     */
    String preposition() {
        if (!verb.is("xcomp")
                || !verb.isWord(word -> word.isVerbal() && word.inflects)
                || verb.has(RuleWord.VERBATIM)
                || !isPossible()
                || verb.overtDependent("advmod") != null) {
            return "";
        }
        TargetNode noun = wordBefore();
        TargetNode above = verb.head;
        for (String preposition : List.of("do", "na", "o")) {
            String list = "take-action-with-" + preposition;
            if (sentence.isListed(list, noun)
                    || sentence.isListed(list, above)
                    || (above != null && sentence.isListed(list, above.dependent("pred")))) {
                return preposition;
            }
        }
        return "";
    }

    private @Nullable TargetNode wordBefore() {
        int start = sentence.tree.startOf(verb);
        TargetNode before = sentence.tree.at(start - 1);
        return before != null && before.hasLemma(",") ? sentence.tree.at(start - 2) : before;
    }

    boolean isWanted() {
        TargetNode conjunction = clause.conjunction();
        boolean demanded = conjunction != null && ClauseConstraints.takesVerbalNoun(conjunction.word());
        if (!isPossible()) {
            sentence.tree.faults += demanded ? 1 : 0;
            return false;
        }
        if (clause.has(MorphFeatures.Flag.SHARED) && clause.above != null) {
            return clause.above.form == PolishClause.Form.NOMINAL;
        }
        if (conjunction != null) {
            return demanded;
        }
        return verb.is("xcomp")
                ? sentence.isListed("take-verbal-noun", governor())
                : HouseStyle.isInfinitiveInstruction(clause.features)
                        && verb.has(RuleWord.SAME_USE)
                        && verb.word().reading.kind().equals("gerund");
    }

    /** Returns what governs a bare infinitive: a listed noun just before it, as in "możliwość zapisania", or else its head. */
    private @Nullable TargetNode governor() {
        TargetNode before = wordBefore();
        return before != null && before.isWord(Word::isNoun) && sentence.isListed("take-verbal-noun", before)
                ? before
                : verb.head;
    }

    void make() {
        clause.form = PolishClause.Form.NOMINAL;
        TargetNode conjunction = clause.conjunction();
        if (clause.opensWith("przed|po")) {
            sentence.setAspect(verb, true, "gerund");
        } else if (clause.opensWith("bez|podczas")) {
            sentence.setAspect(verb, false, "gerund");
        } else {
            new Conjugation(sentence, clause).inDefaultAspect(verb, "gerund");
        }
        Nouns.asVerbalNoun(sentence, verb);
        TargetNode governor = verb.is("xcomp") ? governor() : null;
        if (conjunction != null) {
            verb.grammaticalCase = Governments.usualCase(conjunction.word(), conjunction.hasLemma("na|o") ? "acc" : "");
        } else if (clause.has(MorphFeatures.Flag.SHARED) && clause.above != null) {
            verb.grammaticalCase = clause.above.verb.grammaticalCase;
        } else if (governor != null) {
            verb.grammaticalCase = governor.isWord(Word::isNoun)
                    ? "gen"
                    : Cases.ofObject(sentence, governor).grammaticalCase();
        }
        TargetNode subject = verb.overtDependent("nsubj");
        if (subject != null) {
            sentence.tree.move(node -> node.isUnder(subject), verb, true);
        }
    }
}
