package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.language.NumberWords;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Dates, and the time of day: "um acht Uhr" is "o ósmej". */
final class Clock {
    private static final int LAST_HOUR = 24;

    private Clock() {}

    static boolean isTold(Row row, int noun) {
        return row.source.get(noun).form().equals("uhr") && row.dependent(noun, "nummod") >= 0;
    }

    static void tell(Row row, int noun, NumberWords numbers) {
        List<Cell> hour = row.from(row.dependent(noun, "nummod")).stream()
                .filter(cell -> !cell.word.isPreposition())
                .toList();
        if (hour.isEmpty()) {
            return;
        }
        row.from(noun).stream().filter(cell -> cell.word.isNoun()).forEach(row::remove);
        int source = row.dependent(noun, "case");
        Optional<Cell> preposition = row.before(hour.get(0)).filter(cell -> cell.word.isPreposition());
        if (source >= 0 && row.source.get(source).form().equals("um")) {
            Word at = row.word("o", "ADP");
            preposition.ifPresentOrElse(cell -> cell.set(at), () -> row.insertBefore(hour.get(0), at, source));
        }
        String grammaticalCase = row.before(hour.get(0))
                .filter(cell -> cell.word.isPreposition())
                .map(cell -> row.synthesis
                        .governing(row.word(cell.word.form, "ADP"), Cue.NONE)
                        .inflection()
                        .cases()
                        .get(0))
                .orElse("nom");
        for (Cell cell : hour) {
            IntStream.rangeClosed(1, LAST_HOUR)
                    .filter(value -> numbers.cardinal(value).equals(List.of(cell.lemma()))
                            || numbers.ordinal(value).equals(List.of(cell.lemma())))
                    .findFirst()
                    .ifPresent(value -> cell.set(row.form(
                            numbers.ordinal(value).get(0), "adj", Inflection.of(grammaticalCase, "sing", "fem"))));
        }
    }

    static boolean isDate(Row row, int noun) {
        int day = row.dependent(noun, "amod");
        return day >= 0
                && matches(row.source.get(day).form(), "\\d{1,2}\\.")
                && NounGroup.headOf(row, noun)
                        .filter(cell -> row.lists("months", cell.lemma()))
                        .isPresent();
    }

    /** "am 3. Mai" is "3 maja". */
    static void date(Row row, int noun) {
        int day = row.dependent(noun, "amod");
        int preposition = row.dependent(noun, "case");
        row.from(preposition).stream()
                .filter(any -> matches(row.source.get(preposition).key(), "am|an"))
                .forEach(row::remove);
        row.from(day).forEach(row::remove);
        NounGroup.headOf(row, noun).ifPresent(month -> {
            month.set(row.form(month.lemma(), "noun", Inflection.of("gen", "sing")));
            row.insertBefore(
                    month, row.synthesis.fixed(row.source.get(day).form().replace(".", ""), "NUM"), day);
        });
    }

    /** German needs no preposition before a year. */
    static void year(Row row, int word) {
        List<Cell> own = row.from(word);
        if (own.size() == 1
                && row.before(own.get(0))
                        .filter(cell -> cell.word.isPreposition())
                        .isEmpty()) {
            row.insertBefore(own.get(0), row.word("w", "ADP"), word);
            row.insert(row.cells.indexOf(own.get(0)) + 1, row.synthesis.fixed("roku", "NOUN"), word);
        }
    }
}
