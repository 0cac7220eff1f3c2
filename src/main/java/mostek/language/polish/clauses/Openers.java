package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;

/** The words and commas that open and close a clause. */
final class Openers {

    private Openers() {}

    private static int openerOf(Row row, int verb) {
        return row.dependents(verb, "mark")
                .filter(word -> !row.source.get(word).form().equals("zu"))
                .findFirst()
                .orElse(-1);
    }

    /** The last word that the source's conjunction became; for a bare infinitive, any conjunction or preposition just before it. */
    static Optional<Cell> cellOf(Row row, int verb) {
        int opener = openerOf(row, verb);
        if (opener < 0
                && row.cue(verb).has(Cue.Sign.SHARED)
                && row.source.get(verb).head() >= 0) {
            return cellOf(row, row.source.get(verb).head()).filter(cell -> !cell.word.isPreposition());
        }
        return row.cells.stream()
                .filter(cell -> isOpening(row, cell, verb)
                        && (cell.word.isPreposition()
                                || cell.word.tag().equals("SCONJ")
                                || (cell.origin == opener && opener >= 0 && !cell.isMark() && !cell.word.isVerb())))
                .reduce((first, second) -> second);
    }

    /** Whether it came with the clause's conjunction, its "zu" or its opening comma. */
    private static boolean isOpening(Row row, Cell cell, int verb) {
        if (cell.origin < 0) {
            return row.after(cell).filter(next -> next.origin == verb).isPresent()
                    && (cell.word.tag().equals("SCONJ") || cell.word.isPreposition())
                    && row.cue(verb).tense() == Cue.Mode.INFINITIVE;
        }
        SourceWord word = row.source.get(cell.origin);
        return (word.head() == verb
                        && cell.origin < verb
                        && (word.is("mark") || word.form().equals(",")))
                || (cell.origin == verb && matches(cell.word.form, "(a|że)by.*"));
    }

    /** Before the verb is built: the clause keeps one conjunction that can open it. */
    static void mend(Row row, int verb, Frame above) {
        Cue clause = row.cue(verb);
        int opener = openerOf(row, verb);
        Optional<Cell> main = Optional.ofNullable(new VerbWords(row, verb).main);
        List<Cell> opening = row.cells.stream()
                .filter(cell -> isOpening(row, cell, verb) && !cell.isMark())
                .toList();

        boolean bare = opener < 0 && (clause.tense() == Cue.Mode.INFINITIVE || row.dependent(verb, "mark") >= 0);
        boolean mayBeNominal = main.isEmpty()
                || (!clause.has(Cue.Sign.NEGATED)
                        && clause.role().isEmpty()
                        && (clause.tense() == Cue.Mode.INFINITIVE
                                || clause.has(Cue.Sign.POLITE)
                                || clause.has(Cue.Sign.GENERIC))
                        && (main.get().kind().equals("gerund") || !(bare || clause.has(Cue.Sign.PURPOSE))));
        int host = row.source.get(verb).head();
        boolean isSubject = host >= 0
                && row.subjectOf(host) >= 0
                && row.source.get(row.subjectOf(host)).form().equals("es")
                && row.dependent(host, "pred") >= 0;
        boolean takesInfinitive = !clause.role().isEmpty()
                || (bare && isSubject && row.cue(row.dependent(host, "pred")).mode() != Cue.Mode.NOUN)
                || above.verb()
                        .filter(cell -> row.lexicon.groupOf(cell.lemma()).equals("modal")
                                || row.lists("take-infinitive", cell.lemma()))
                        .isPresent();
        if (bare || clause.has(Cue.Sign.PURPOSE)) {
            opening.stream()
                    .filter(cell -> !(matches(cell.word.form, "(a|że)?by")
                            ? !bare || (!takesInfinitive && !clause.has(Cue.Sign.SHARED))
                            : mayBeNominal
                                    && (cell.word.isPreposition() || cell.is("celu"))
                                    && !(bare && takesInfinitive)))
                    .forEach(row::remove);
        } else if (opener >= 0
                && !mayBeNominal
                && !clause.has(Cue.Sign.WITHOUT)
                && cellOf(row, verb)
                        .filter(cell -> cell.word.isPreposition() && !cell.is("zamiast"))
                        .isPresent()) {
            row.from(opener).stream().filter(cell -> !cell.isMark()).forEach(row::remove);
        }
        if (askedOf(row, verb, above) >= 0
                && main.isPresent()
                && cellOf(row, verb).isEmpty()) {
            row.insert(row.startOf(verb), row.word("aby", "SCONJ"), verb);
        }
        row.cells.stream()
                .filter(cell -> isOpening(row, cell, verb) && matches(cell.word.form, "(a|że)?by"))
                .skip(1)
                .toList()
                .forEach(row::remove);
        if (opener >= 0
                && main.isPresent()
                && cellOf(row, verb).isEmpty()
                && !clause.has(Cue.Sign.WITHOUT)
                && !VerbalForms.isMeans(clause)) {
            row.context.functionWords().apply(row.source.get(opener).key()).stream()
                    .filter(entry ->
                            !row.word(entry.get(entry.size() - 1), "SCONJ").isPreposition())
                    .findFirst()
                    .ifPresent(entry -> {
                        int at = row.startOf(verb);
                        for (String form : entry) {
                            row.insert(at++, row.word(form, "SCONJ"), opener);
                        }
                    });
        }
    }

    /** A wish and an unreal condition have conjunctions of their own, and "bo" never opens a sentence. */
    static void fit(Row row, int verb, Frame above) {
        boolean wished = above.verb()
                .filter(cell -> row.lists("wishes", row.synthesis.inAspect(cell.lemma(), false)))
                .isPresent();
        cellOf(row, verb).ifPresent(cell -> {
            if (cell.is("że") && wished) {
                cell.set(row.word("żeby", "SCONJ"));
            } else if (matches(cell.word.form, "jeśli|jeżeli|gdy|kiedy")
                    && row.cue(verb).has(Cue.Sign.CONDITIONAL)
                    && row.cue(verb).role().isEmpty()) {
                cell.set(row.word("gdyby", "SCONJ"));
            } else if (cell.is("bo") && row.before(cell).isEmpty()) {
                cell.set(row.word("ponieważ", "SCONJ"));
            }
        });
    }

    /** Puts a word at the head of the clause, unless one like it is there. */
    static void open(Row row, int verb, String form, String alike) {
        if (row.cells.stream()
                .noneMatch(cell -> cell.word.form.matches(alike)
                        && (cell.origin < 0 || row.isUnder(cell.origin, verb))
                        && row.cells.indexOf(cell) <= row.startOf(verb))) {
            row.cells.stream()
                    .filter(cell -> cell.is(form)
                            && (cell.origin < 0
                                    || cell.origin == verb
                                    || (row.clauseOf(cell.origin) == verb
                                            && !row.source.get(cell.origin).is("cc")
                                            && !row.cue(cell.origin).headsClause())))
                    .toList()
                    .forEach(row::remove);
            row.insert(row.startOf(verb), row.word(form, "SCONJ"), verb);
        }
    }

    /** "aby" takes the ending of the first or second person from its verb. */
    static void takeEnding(Row row, int verb) {
        cellOf(row, verb)
                .filter(cell -> matches(cell.word.form, "(a|że|gdy)?by"))
                .ifPresent(opener -> row.cells.stream()
                        .filter(cell -> cell.kind().equals("past")
                                && matches(cell.word.reading.persons(), "[12]")
                                && cell.origin >= 0
                                && (cell.origin == verb
                                        || row.source.get(cell.origin).head() == verb))
                        .findFirst()
                        .ifPresent(cell -> {
                            boolean first = cell.word.reading.persons().equals("1");
                            String ending = cell.word.inflection().meets(Inflection.of("sing"))
                                    ? first ? "m" : "ś"
                                    : first ? "śmy" : "ście";
                            opener.set(row.word(opener.word.form + ending, "SCONJ"));
                            cell.set(row.synthesis.form(cell.lemma(), "past", cell.word.inflection(), "3", ""));
                        }));
    }

    /** For an infinitive after a verb such as "prosić", the object that is to do it; else -1. */
    static int askedOf(Row row, int verb, Frame above) {
        SourceWord source = row.source.get(verb);
        boolean asks = source.is("xcomp")
                && row.cue(verb).role().isEmpty()
                && above.verb()
                        .filter(cell -> row.lists("take-aby", row.synthesis.inAspect(cell.lemma(), false)))
                        .isPresent();
        return asks ? Math.max(row.dependent(source.head(), "obj"), row.dependent(source.head(), "iobj")) : -1;
    }

    /** Whether the verb above has brought "że", as "mieć nadzieję" does. */
    static boolean followsThat(Row row, int verb) {
        return row.at(row.startOf(verb) - 1).filter(cell -> cell.is("że")).isPresent();
    }
}
