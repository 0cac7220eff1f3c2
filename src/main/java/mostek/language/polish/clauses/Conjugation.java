package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Puts one Polish verb into the tense and mood of a source clause. */
final class Conjugation {
    private final Row row;
    private final Cue clause;

    Conjugation(Row row, Cue clause) {
        this.row = row;
        this.clause = clause;
    }

    /** The dictionary has some verbs in both aspects, and then one with an imperfective partner is perfective. */
    static boolean isPerfective(Row row, String verb) {
        return !row.synthesis.inAspect(verb, false).equals(verb)
                || row.form(verb, "inf", Inflection.ANY)
                        .filter(word -> word.reading.fixed().contains("Aspect=Perf"))
                        .isPresent();
    }

    void infinitive(Cell cell) {
        cell.set(row.form(lemmaFor(cell, "inf"), "inf", Inflection.ANY));
    }

    /** A present form tells nothing of the aspect that another form would have, so that of one event is taken. */
    String lemmaFor(Cell cell, String kind) {
        return cell.kind().equals(kind) || !matches(cell.kind(), "fin|active")
                ? cell.lemma()
                : row.synthesis.inAspect(cell.lemma(), true);
    }

    void imperfective(Cell cell) {
        String lemma = row.synthesis.inAspect(cell.lemma(), false);
        cell.set(row.synthesis
                .form(lemma, cell.kind(), cell.word.inflection(), cell.word.reading.persons(), "")
                .filter(any -> !lemma.equals(cell.lemma())));
    }

    /** {@code keepsAspect} lets a perfective verb stand for the present, as the future that it is. Gives the first word of the result. */
    Cell finite(Cell cell, Subject subject, Cue.Mode tense, boolean keepsAspect) {
        String lemma = cell.lemma();
        if (row.after(cell)
                .filter(next -> next.word.clitic && next.lemma().equals("być"))
                .isPresent()) {
            row.remove(row.after(cell).orElseThrow());
        }
        boolean wishes =
                lemma.equals("chcieć") && cell.word.reading.fixed().contains("Mood=Cnd") && tense == Cue.Mode.PRESENT;
        if (lemma.equals("powinien")) {
            set(cell, lemma, "fin", subject, "");
        } else if ((clause.has(Cue.Sign.CONDITIONAL) || wishes) && !hasOpenerInBy(cell)) {
            set(
                    cell,
                    lemma.equals("lubić")
                                    && cell.origin >= 0
                                    && row.source.get(cell.origin).is("advmod")
                            ? "chcieć"
                            : lemmaFor(cell, "past"),
                    "past",
                    subject,
                    "Mood=Cnd");
        } else if (tense == Cue.Mode.PAST) {
            set(cell, lemmaFor(cell, "past"), "past", subject, "");
        } else if (lemma.equals("być")) {
            set(
                    cell,
                    lemma,
                    tense == Cue.Mode.FUTURE || (keepsAspect && cell.kind().equals("future")) ? "future" : "fin",
                    subject,
                    "");
        } else if (tense != Cue.Mode.FUTURE) {
            set(cell, keepsAspect ? lemma : row.synthesis.inAspect(lemma, false), "fin", subject, "");
        } else if (isPerfective(row, row.synthesis.inAspect(lemma, true))) {
            set(cell, row.synthesis.inAspect(lemma, true), "fin", subject, "");
        } else if (!cell.settled) {
            set(
                    cell,
                    lemma,
                    matches(lemma, "móc|musieć|chcieć") ? "past" : "inf",
                    new Subject(subject.inflection(), "3"),
                    "");
            Cell will = row.insertBefore(cell, cell.word, cell.origin);
            set(will, "być", "future", subject, "");
            return will;
        }
        return cell;
    }

    /** The speaker's gender is not known, so the one that the rules gave stays. */
    void set(Cell cell, String lemma, String kind, Subject subject, String mark) {
        Word old = cell.word;
        boolean fits = old.lemma().equals(lemma)
                && old.reading.kind().equals(kind)
                && old.reading.persons().equals(subject.person())
                && old.reading.fixed().contains("Mood=Cnd") == !mark.isEmpty()
                && old.possible.meets(subject.inflection());
        if (!fits) {
            cell.set(row.synthesis.form(lemma, kind, subject.inflection(), subject.person(), mark));
        }
    }

    /** "gdyby" and "żeby" hold the conditional's ending themselves. */
    private boolean hasOpenerInBy(Cell cell) {
        int verb = cell.origin < 0 || row.cue(cell.origin).headsClause() ? cell.origin : row.clauseOf(cell.origin);
        return verb >= 0
                && Openers.cellOf(row, verb)
                        .filter(opener -> opener.word.form.endsWith("by"))
                        .isPresent();
    }
}
