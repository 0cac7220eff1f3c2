package mostek.language.polish.clauses;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** Gives a verb its one "się" where it needs it, and takes it away where it cannot stand. */
final class Reflexive {
    private Reflexive() {}

    /** {@code first} is the word that opens the verb group, {@code main} the verb itself. */
    static void place(Row row, int verb, Frame.Kind kind, Cell first, Cell main) {
        Cue clause = row.cue(verb);
        boolean hasObject = row.dependent(verb, "obj") >= 0;
        int own = row.dependent(verb, "expl:pv");
        row.from(own).stream()
                .filter(cell -> cell.word.tag().equals("PRON") && !matches(cell.word.form, "się|siebie|sobie"))
                .forEach(cell -> cell.set(row.word(hasObject ? "sobie" : "się", "PRON")));
        List<Cell> found = row.cells.stream()
                .filter(cell -> cell.is("się")
                        && (cell.origin < 0
                                ? Math.abs(row.cells.indexOf(cell) - row.cells.indexOf(main))
                                        <= (clause.has(Cue.Sign.NEGATED) ? 2 : 1)
                                : cell.origin == verb
                                        || (row.clauseOf(cell.origin) == verb
                                                && !row.cue(cell.origin).headsClause())))
                .toList();
        Optional<Boolean> usual = row.context
                .habits()
                .usual(question(row.source, verb, main.lemma()), 1)
                .map(Boolean::parseBoolean)
                .filter(any -> !clause.has(Cue.Sign.GENERIC));
        boolean needs = row.lists("reflexive", main.lemma()) || usual.orElse(false);
        boolean barred = kind == Frame.Kind.PASSIVE
                || (row.dependent(verb, "xcomp") >= 0
                        && row.lists("phases", row.synthesis.inAspect(main.lemma(), false))
                        && !needs
                        && !main.lemma().endsWith("uczyć"))
                || (!needs && usual.isPresent())
                || (kind == Frame.Kind.IMPERSONAL && !needs)
                || main.hasLemma("być", "mieć")
                || (!needs
                        && hasObject
                        && !clause.has(Cue.Sign.GENERIC)
                        && Government.ofObject(row, main.lemma()).isPlain());
        found.stream().skip(barred ? 0 : 1).forEach(row::remove);
        if (!barred && !found.isEmpty()) {
            int at = row.cells.indexOf(found.get(0));
            if (at == 0
                    || row.cells.get(at - 1).isMark()
                    || (at != row.cells.indexOf(first) - 1 && at != row.cells.indexOf(main) - 1)
                    || clause.tense() == Cue.Mode.IMPERATIVE) {
                row.moveAfter(found.get(0), main);
            }
        } else if (!barred && needs) {
            row.insert(row.cells.indexOf(main) + 1, row.word("się", "PRON"), verb);
        }
    }

    /** A verb of the source is another verb with an object, with "sich" or in the passive. */
    private static String question(List<SourceWord> source, int verb, String lemma) {
        String takes = source.stream()
                .filter(word -> word.head() == verb)
                .map(SourceWord::relation)
                .filter(relation -> matches(relation, "obj|expl:pv|aux:pass|xcomp"))
                .sorted()
                .collect(joining(" "));
        return String.join(" ", "się", source.get(verb).key(), takes, lemma);
    }

    /** Notes whether the verb at {@code at}, which translates the source's {@code verb}, has "się". One that may be another verb's tells nothing. */
    static void observe(List<SourceWord> source, int verb, Word[] target, int at, Habits habits) {
        int found = IntStream.of(at + 1, at - 1, at - 2, at - 3)
                .filter(i -> i >= 0 && i < target.length && target[i].form.equals("się"))
                .findFirst()
                .orElse(-1);
        boolean shared = found >= 0
                && found < at
                && IntStream.range(Math.max(0, found - 1), at)
                        .anyMatch(i ->
                                target[i].isVerb() && !matches(target[i].lemma(), "móc|musieć|chcieć|być|powinien"));
        if (!shared && !source.get(verb).cue().has(Cue.Sign.GENERIC)) {
            habits.note(question(source, verb, target[at].lemma()), String.valueOf(found >= 0));
        }
    }
}
