package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Turns a clause's verb into a noun, or into the participle in "-ąc". */
final class VerbalForms {
    private final Row row;
    private final int verb;
    private final Cue clause;
    private final VerbWords words;
    private final Cell main;
    private final Frame shared;

    VerbalForms(Row row, int verb, VerbWords words, Cell main, Frame shared) {
        this.row = row;
        this.verb = verb;
        this.words = words;
        this.main = main;
        this.shared = shared;
        clause = row.cue(verb);
    }

    boolean isWanted(Optional<Cell> opener) {
        if (clause.has(Cue.Sign.NEGATED)
                || !clause.role().isEmpty()
                || row.form(main.lemma(), "gerund", Inflection.ANY).isEmpty()
                || main.hasLemma("być", "mieć")) {
            return false;
        }
        if (clause.has(Cue.Sign.SHARED)) {
            return shared.kind() == Frame.Kind.NOMINAL;
        }
        boolean takesNoun = row.source.get(verb).is("xcomp")
                && shared.verb()
                        .filter(cell -> row.lists("take-verbal-noun", cell.lemma()))
                        .isPresent();
        return takesNoun
                || (opener.isEmpty() && followsItsNoun())
                || opener.map(cell -> cell.word.isPreposition() && !cell.is("zamiast") && Subject.isOpen(clause))
                        .orElseGet(() -> main.kind().equals("gerund")
                                && !clause.has(Cue.Sign.PURPOSE)
                                && row.subjectOf(verb) < 0
                                && clause.tense() != Cue.Mode.IMPERATIVE
                                && !row.source.get(verb).is("xcomp"));
    }

    void nominal(Optional<Cell> opener) {
        words.dropAuxiliaries();
        words.dropModal();
        String grammaticalCase = opener.filter(cell -> cell.word.isPreposition())
                .map(cell -> Government.afterPreposition(row, cell, main.word))
                .or(() -> Optional.of("gen").filter(any -> followsItsNoun()))
                .or(() -> shared.verb()
                        .filter(any -> clause.has(Cue.Sign.SHARED))
                        .map(cell -> cell.word.inflection().cases().get(0)))
                .or(() -> shared.verb()
                        .filter(any -> row.source.get(verb).is("xcomp"))
                        .map(cell -> Government.ofObject(row, cell.lemma()).grammaticalCase()))
                .orElse("nom");
        String lemma =
                opener.filter(cell -> matches(cell.word.form, "przed|po")).isPresent()
                        ? row.synthesis.inAspect(main.lemma(), true)
                        : main.lemma();
        main.set(row.form(lemma, "gerund", Inflection.of("sing", grammaticalCase)));
    }

    void without() {
        row.dependents(verb, "mark")
                .boxed()
                .flatMap(mark -> row.from(mark).stream())
                .toList()
                .forEach(row::remove);
        Optional<Word> noun =
                row.form(row.synthesis.inAspect(main.lemma(), false), "gerund", Inflection.of("sing", "gen"));
        words.dropAuxiliaries();
        main.set(noun);

        if (!clause.has(Cue.Sign.SHARED)) {
            row.insertBefore(main, row.word("bez", "ADP"), row.dependent(verb, "mark"));
        }
    }

    static boolean isMeans(Cue clause) {
        return clause.has(Cue.Sign.MEANS) && clause.role().isEmpty() && !clause.has(Cue.Sign.PASSIVE);
    }

    void means() {
        row.dependents(verb, "mark")
                .boxed()
                .flatMap(mark -> row.from(mark).stream())
                .filter(cell -> !cell.isMark() && !cell.equals(main))
                .toList()
                .forEach(row::remove);
        words.dropAuxiliaries();
        words.dropModal();
        main.set(row.form(row.synthesis.inAspect(main.lemma(), false), "converb", Inflection.ANY));
    }
    /** As in "możliwość zapisania". */
    private boolean followsItsNoun() {
        int start = row.startOf(verb);
        return row.source.get(verb).is("xcomp")
                && row.at(start - 1)
                        .flatMap(cell -> cell.is(",") ? row.before(cell) : Optional.of(cell))
                        .filter(cell -> cell.word.isNoun() && row.lists("take-verbal-noun", cell.lemma()))
                        .isPresent();
    }

    /** A noun of the source that has become a verb is a noun again, but for the "aby" that opens a sentence. */
    static void ofNoun(Row row, int word) {
        List<Cell> own = row.from(word);
        if (!row.source.get(word).token().tag().equals("NOUN")
                || row.cue(word).has(Cue.Sign.LABEL)
                || row.dependent(word, "case") < 0
                || own.stream().anyMatch(cell -> cell.word.isNoun())) {
            return;
        }
        own.stream()
                .filter(cell -> matches(cell.kind(), "inf|imper"))
                .findFirst()
                .ifPresent(cell -> {
                    Optional<Cell> before = row.before(cell)
                            .filter(opener -> opener.word.isPreposition()
                                    || (opener.is("aby")
                                            && row.before(opener)
                                                    .filter(other -> !other.isMark())
                                                    .isPresent()));
                    before.flatMap(any -> row.form(cell.lemma(), "gerund", Inflection.of("sing", "gen")))
                            .ifPresent(noun -> {
                                cell.set(noun);
                                before.filter(opener -> opener.is("aby"))
                                        .ifPresent(opener -> opener.set(row.word("do", "ADP")));
                            });
                });
    }
}
