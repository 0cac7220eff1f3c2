package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import mostek.language.synthesis.Cue;

/** Takes out the small words that a rule has brought along from the pair that it was cut from. */
final class Strays {
    private Strays() {}

    static void dropPronouns(Row row) {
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
}
