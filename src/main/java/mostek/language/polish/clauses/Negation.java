package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** Puts "nie" where Polish has it. */
final class Negation {
    private Negation() {}

    /** The source denies, or the Polish verb says the opposite of its own, as "zdążyć" does of "verpassen". */
    static boolean isDue(Row row, int verb) {
        boolean opposite = row.from(verb).stream()
                .anyMatch(cell -> row.context
                        .habits()
                        .usual(question(row.source.get(verb), cell.lemma()), 1)
                        .equals(Optional.of("true")));
        return row.cue(verb).has(Cue.Sign.NEGATED) != opposite;
    }

    /** {@code first} is the first word of the clause's verb, if it has one. */
    static void place(Row row, int verb, boolean negated, Optional<Cell> first) {
        List<Cell> found = row.cells.stream()
                .filter(cell -> cell.is("nie")
                        && matches(cell.word.tag(), "PART|INTJ")
                        && isOfClause(row, cell, verb, first, negated))
                .toList();
        if (!negated) {
            found.forEach(row::remove);
            row.faults += 3
                    * (int) row.cells.stream()
                            .filter(cell -> cell.hasLemma("nigdy", "nikt", "nic", "nigdzie")
                                    && cell.origin >= 0
                                    && row.clauseOf(cell.origin) == verb
                                    && !row.source.get(cell.origin).carriesMeaning())
                            .count();
            return;
        }
        List<Cell> denials = row.dependents(verb, "advmod:neg")
                .boxed()
                .flatMap(word -> row.from(word).stream())
                .toList();
        if (first.filter(cell -> cell.hasLemma("brak", "brakować")).isPresent()
                || isSaidOtherwise(row, verb, denials, first.isPresent())) {
            found.forEach(row::remove);
            return;
        }
        denials.stream()
                .filter(cell -> first.isPresent() && cell.hasLemma("żaden", "nic", "brak", "bez"))
                .forEach(row::remove);
        found.stream()
                .filter(cell -> cell.origin >= 0
                        && row.cue(cell.origin).has(Cue.Sign.NEGATIVE)
                        && row.source.get(cell.origin).is("det"))
                .findFirst()
                .ifPresent(none -> none.set(row.word("żaden", "DET")));
        List<Cell> left = found.stream().filter(cell -> cell.is("nie")).toList();
        left.stream().skip(1).forEach(row::remove);
        int origin = row.dependent(verb, "advmod:neg");
        if (left.isEmpty()) {
            row.insert(
                    first.map(row.cells::indexOf).orElseGet(() -> row.placeFor(verb)),
                    row.word("nie", "PART"),
                    origin < 0 ? verb : origin);
        } else {
            first.ifPresent(next -> row.moveBefore(left.get(0), next));
        }
    }

    /** In a clause that is not negated, a "nie" that translates a word with meaning is that word's own. */
    private static boolean isOfClause(Row row, Cell cell, int verb, Optional<Cell> first, boolean negated) {
        if (cell.origin < 0) {
            return row.after(cell).equals(first)
                    || row.before(cell)
                            .filter(before -> before.origin >= 0 && row.clauseOf(before.origin) == verb && negated)
                            .isPresent();
        }
        SourceWord word = row.source.get(cell.origin);
        if (word.is("advmod") && word.cue().mode() == Cue.Mode.NEGATION) {
            return false;
        }
        return cell.origin == verb
                ? negated
                : row.clauseOf(cell.origin) == verb
                        && !word.cue().headsClause()
                        && (negated
                                ? word.is("advmod:neg") || word.cue().has(Cue.Sign.NEGATIVE) || !word.carriesMeaning()
                                : word.light() || word.relation().startsWith("aux") || word.is("punct"));
    }

    /** "nicht sichtbar" may have become "niewidoczny", and a clause with no verb "brak" or "bez". */
    private static boolean isSaidOtherwise(Row row, int verb, List<Cell> denials, boolean hasVerb) {
        int predicate = row.dependent(verb, "pred");
        boolean prefixed = predicate >= 0
                && !matches(row.source.get(predicate).key(), "(un|in|il|ir|nicht).*|.*los")
                && row.from(predicate).stream()
                        .anyMatch(cell -> cell.word.isModifier()
                                && cell.word.form.startsWith("nie")
                                && row.synthesis.knows(cell.lemma().replaceFirst("^nie", "")));
        return (prefixed && denials.isEmpty())
                || (!hasVerb && denials.stream().anyMatch(cell -> cell.hasLemma("brak", "bez", "żaden")));
    }

    private static String question(SourceWord verb, String lemma) {
        return String.join(" ", "nie", verb.key(), lemma);
    }

    /** Notes whether the verb at {@code at} says the opposite of the source's {@code verb}, in a pair that denies nothing else. */
    static void observe(List<SourceWord> source, int verb, Word[] target, int at, Habits habits) {
        boolean denied = at > 0 && target[at - 1].form.equals("nie");
        if (denied && source.get(verb).cue().has(Cue.Sign.NEGATED)) {
            habits.note(question(source.get(verb), target[at].lemma()), "false");
        } else if (source.stream()
                .noneMatch(
                        word -> word.cue().has(Cue.Sign.NEGATED) || word.cue().mode() == Cue.Mode.NEGATION)) {
            boolean explained = source.stream()
                            .anyMatch(word -> matches(
                                    word.form(),
                                    "\\?|un.{4,}|.*los(e[mnrs]?)?|bis|bevor|ohne|kaum|erst|nur|noch|selten|wenig"))
                    || matches(target[at].lemma(), "być|mieć|móc");
            habits.note(question(source.get(verb), target[at].lemma()), String.valueOf(denied && !explained));
        }
    }
}
