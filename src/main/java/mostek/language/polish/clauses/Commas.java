package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;

/** Puts commas where Polish has them. */
final class Commas {

    private static final Set<String> JOINERS = Set.of(
            "i",
            "a",
            "lub",
            "albo",
            "oraz",
            "ale",
            "lecz",
            "bo",
            "że",
            "tylko",
            "nawet",
            "chyba",
            "mimo",
            "podczas",
            "zwłaszcza");

    private static final String QUOTE = "[\"„“”]";

    private Commas() {}

    /** A clause with a conjunction stands between commas. A bare infinitive does not, nor a verb that has become a noun. */
    static void setOff(Row row, int verb, Frame frame) {
        SourceWord source = row.source.get(verb);
        row.dependents(verb, "expl:comma")
                .boxed()
                .flatMap(comma -> row.from(comma).stream())
                .toList()
                .forEach(row::remove);
        if (!row.cue(verb).has(Cue.Sign.SUBORDINATE) || source.is("conj") || frame.kind() == Frame.Kind.NONE) {
            return;
        }
        boolean bare = frame.kind() == Frame.Kind.NOMINAL
                || (row.cue(verb).tense() == Cue.Mode.INFINITIVE
                        && Openers.cellOf(row, verb).isEmpty());
        if (bare) {
            row.cells.stream()
                    .filter(cell -> cell.is(",")
                            && cell.origin >= 0
                            && row.source.get(cell.origin).head() == verb
                            && !isInList(row, cell.origin, verb))
                    .toList()
                    .forEach(row::remove);
            return;
        }
        int start = row.startOf(verb);
        while (row.at(start - 1)
                .filter(cell -> cell.origin < 0
                        && !cell.isMark()
                        && (cell.word.isPreposition() || cell.word.tag().equals("SCONJ")))
                .isPresent()) {
            start--;
        }
        if (row.at(start - 1)
                .filter(cell -> !cell.isMark() && !JOINERS.contains(cell.word.form))
                .isPresent()) {
            row.insert(start, row.word(",", "PUNCT"), -1);
        }
        int end = IntStream.range(0, row.cells.size())
                .filter(at -> row.cells.get(at).origin >= 0 && row.isUnder(row.cells.get(at).origin, verb))
                .max()
                .orElse(-1);
        if (row.at(end).filter(cell -> !cell.is(",")).isPresent()
                && row.at(end + 1)
                        .filter(cell -> !cell.isMark() && cell.origin >= 0)
                        .isPresent()) {
            row.insert(end + 1, row.word(",", "PUNCT"), -1);
        }
    }

    /** Some conjunctions always have one, and one that a rule brought along never parts a verb from its own phrases. Half a pair of quotation marks goes too. */
    static void mend(Row row) {
        List<Cell> quotes =
                row.cells.stream().filter(cell -> cell.word.form.matches(QUOTE)).toList();
        if (quotes.size() == 1
                && row.source.stream()
                                .filter(word -> word.form().matches(QUOTE))
                                .count()
                        != 1) {
            row.remove(quotes.get(0));
        }
        for (Cell cell : List.copyOf(row.cells)) {
            if ((matches(cell.word.form, "ale|lecz|że|bo|ponieważ|gdyż|aby|żeby")
                            || (cell.is("jak")
                                    && row.after(cell)
                                            .filter(next -> next.is("i"))
                                            .isPresent())
                            || (cell.is("ani")
                                    && row.cells.subList(0, row.cells.indexOf(cell)).stream()
                                            .anyMatch(first -> first.is("ani"))))
                    && row.before(cell)
                            .filter(before -> !before.isMark() && !JOINERS.contains(before.word.form))
                            .isPresent()) {
                row.insertBefore(cell, row.word(",", "PUNCT"), -1);
            } else if (cell.is(",")
                    && row.before(cell)
                            .filter(before -> matches(before.word.tag(), "[CS]CONJ"))
                            .isPresent()
                    && ((cell.origin < 0 || !row.source.get(cell.origin).is("punct"))
                            || row.after(cell)
                                    .filter(next -> matches(next.word.reading.kind(), "fin|past"))
                                    .isPresent())) {
                row.remove(cell);
            } else if (cell.is(",")
                    && cell.index >= 0
                    && (cell.origin < 0 || !row.source.get(cell.origin).is("punct"))
                    && (partsItsClause(row, cell) || closesNothing(row, cell))) {
                row.remove(cell);
            }
        }
    }

    /** Before "i" and its like, a comma can only close what another has opened. */
    private static boolean closesNothing(Row row, Cell comma) {
        return row.after(comma)
                        .filter(next -> matches(next.word.form, "i|lub|oraz"))
                        .isPresent()
                && row.cells.subList(0, row.cells.indexOf(comma)).stream()
                        .noneMatch(cell -> cell.is(",") || cell.word.tag().equals("SCONJ"));
    }

    private static boolean partsItsClause(Row row, Cell comma) {
        int before = row.before(comma).map(cell -> cell.origin).orElse(-1);
        return before >= 0
                && row.after(comma)
                        .filter(next -> next.word.isVerb()
                                && next.origin >= 0
                                && row.clauseOf(before) >= 0
                                && row.clauseOf(before)
                                        == (row.cue(next.origin).headsClause()
                                                ? next.origin
                                                : row.clauseOf(next.origin)))
                        .isPresent();
    }

    private static boolean isInList(Row row, int comma, int verb) {
        return comma > verb && comma + 1 < row.source.size() && row.isUnder(comma + 1, verb);
    }
}
