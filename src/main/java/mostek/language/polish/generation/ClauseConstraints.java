package mostek.language.polish.generation;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Says which modals and conjunctions cannot stand in a clause, so that the chart never chooses them. */
final class ClauseConstraints {
    private final Lexicon lexicon;

    ClauseConstraints(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    Optional<Supplier<String>> violationOf(List<Word> unit, String relation, MorphFeatures own, MorphFeatures clause) {
        if (relation.equals("aux:modal")) {
            return toModal(unit, clause);
        }
        if (relation.equals("mark") && clause.headsClause()) {
            return toConjunction(unit, clause);
        }
        if (own.has(MorphFeatures.Flag.NEGATIVE) && unit.stream().allMatch(word -> word.role == Word.Role.NEGATION)) {
            return Optional.of(() -> tr("the verb has its own “nie”, and this word needs one of its own"));
        }
        return Optional.empty();
    }

    private Optional<Supplier<String>> toModal(List<Word> unit, MorphFeatures clause) {
        String meaning = clause.role();
        if (meaning.isEmpty() || (unit.isEmpty() && canBeImperative(clause))) {
            return Optional.empty();
        }
        String lemma = unit.isEmpty()
                ? ""
                : unit.get(MultiwordUnits.headOf(unit, "AUX")).lemma();
        boolean open = clause.has(MorphFeatures.Flag.GENERIC)
                || clause.has(MorphFeatures.Flag.POLITE)
                || (clause.has(MorphFeatures.Flag.PASSIVE)
                        && !clause.has(MorphFeatures.Flag.STATE)
                        && !clause.has(MorphFeatures.Flag.SAME_SUBJECT));
        String list = "modals-" + meaning;
        Set<String> whenNegated = lexicon.list(
                list + (open && !lexicon.list(list + "-not-anybody").isEmpty() ? "-not-anybody" : "-not"));
        if (!(clause.has(MorphFeatures.Flag.NEGATED) && !whenNegated.isEmpty() ? whenNegated : lexicon.list(list))
                .contains(lemma)) {
            return Optional.of(() -> tr("it does not say what the German modal says"));
        }
        boolean impersonal = lexicon.list("impersonal-modals").contains(lemma);
        if (impersonal ? !open : clause.has(MorphFeatures.Flag.GENERIC) && !meaning.equals("want")) {
            return Optional.of(() -> tr("this modal does not suit the subject"));
        }
        return Optional.empty();
    }

    /** Whether a clause such as "you must …" may be translated by an imperative, with no modal. */
    static boolean canBeImperative(MorphFeatures clause) {
        return matches(clause.role(), "must|should")
                && clause.has(MorphFeatures.Flag.POLITE)
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)
                && !clause.has(MorphFeatures.Flag.QUESTION)
                && !clause.has(MorphFeatures.Flag.NEGATED);
    }

    private static Optional<Supplier<String>> toConjunction(List<Word> unit, MorphFeatures clause) {
        boolean bare = clause.role().isEmpty() && !clause.has(MorphFeatures.Flag.NEGATED);
        if (unit.isEmpty()) {
            return clause.has(MorphFeatures.Flag.MEANS) && bare && !clause.has(MorphFeatures.Flag.PASSIVE)
                    ? Optional.empty()
                    : Optional.of(() -> tr("a subordinate clause needs its conjunction"));
        }
        Word last = unit.get(unit.size() - 1);
        if (takesVerbalNoun(last)) {
            boolean passive = clause.has(MorphFeatures.Flag.PASSIVE) && !clause.has(MorphFeatures.Flag.STATE);
            return bare && (clause.hasOpenSubject() || passive)
                    ? Optional.empty()
                    : Optional.of(() -> tr("a preposition needs a noun, and this clause cannot become one"));
        }
        return last.isVerb()
                        || !Capitals.isWordLike(last.form)
                        || (clause.has(MorphFeatures.Flag.PURPOSE) && !last.form.endsWith("by"))
                ? Optional.of(() -> tr("a subordinate clause needs its conjunction"))
                : Optional.empty();
    }

    /** Whether the conjunction needs a verbal noun, as "przed" and "w celu" do. "zamiast" takes an infinitive. */
    static boolean takesVerbalNoun(Word conjunction) {
        return (conjunction.isPreposition() && !conjunction.form.equals("zamiast")) || conjunction.isNoun();
    }
}
