package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import mostek.language.synthesis.Cue;

/** Takes out the small words that a rule has brought along from the pair that it was cut from. */
final class Strays {
    private Strays() {}

    static void dropPronouns(Row row) {
        dropObjects(row);
        row.cells.stream()
                .filter(cell -> matches(cell.word.form, "ja|ty|on|ona|oni|my|wy")
                        && (cell.origin < 0
                                || !matches(row.source.get(cell.origin).token().tag(), "PRON|PROPN|NOUN|X")))
                .toList()
                .forEach(row::remove);
        row.cells.stream()
                .filter(cell -> cell.hasLemma("ten")
                        && (cell.origin < 0
                                || !matches(row.source.get(cell.origin).token().tag(), "PRON|DET|ADJ"))
                        && row.after(cell)
                                .filter(next ->
                                        next.origin >= 0 && row.cue(next.origin).has(Cue.Sign.INDEFINITE))
                                .isPresent())
                .toList()
                .forEach(row::remove);
    }

    /** An object that the pair repeated for its second verb has no place behind a noun. */
    private static void dropObjects(Row row) {
        row.cells.stream()
                .filter(cell -> matches(cell.word.form, "go|ją|je")
                        && cell.origin < 0
                        && row.before(cell)
                                .filter(before -> before.word.isNoun() || before.word.isModifier())
                                .isPresent()
                        && row.after(cell).filter(next -> next.word.isVerb()).isEmpty())
                .toList()
                .forEach(row::remove);
    }

    /** No sentence ends with one. */
    static void dropPreposition(Row row) {
        row.cells.stream()
                .filter(cell -> cell.word.isPreposition()
                        && matches(cell.word.form, "z|w|na|do|od|o|po|dla|przy|według|bez|przez|za|nad|pod|u")
                        && row.after(cell)
                                .filter(next -> matches(next.word.form, "[.?!]"))
                                .isPresent())
                .toList()
                .forEach(row::remove);
    }

    /** A rule from a participle before its noun may bring ", który" along, which would leave the sentence with no main verb. */
    static void dropRelative(Row row, int verb) {
        if (row.source.get(verb).head() >= 0
                || row.cue(verb).has(Cue.Sign.SUBORDINATE)
                || row.cue(verb).has(Cue.Sign.QUESTION)) {
            return;
        }
        row.cells.stream()
                .filter(cell -> cell.hasLemma("który")
                        && !cell.settled
                        && row.before(cell)
                                .filter(comma -> comma.is(",") && comma.origin < 0)
                                .isPresent()
                        && row.after(cell)
                                .filter(next -> (next.word.isVerb() || next.is("nie"))
                                        && next.origin >= 0
                                        && (next.origin == verb
                                                || (row.source.get(next.origin).head() == verb
                                                        && matches(
                                                                row.source
                                                                        .get(next.origin)
                                                                        .relation(),
                                                                "aux.*|cop|advmod"))))
                                .isPresent())
                .findFirst()
                .ifPresent(cell -> {
                    row.before(cell).ifPresent(row::remove);
                    row.remove(cell);
                });
    }
}
