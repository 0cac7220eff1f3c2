package mostek.language.polish.clauses;

import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/**
 * The case that a verb asks of its object, with any preposition. The pairs decide where they can, and else the lexicon.
 *
 * @param preposition empty for none
 */
record Government(String preposition, String grammaticalCase) {
    private static final String OBJECT = "object-";

    boolean isPlain() {
        return preposition.isEmpty() && grammaticalCase.equals("acc");
    }

    static String question(String verb) {
        return "case " + verb;
    }

    private static Stream<String> listed(Row row, String verb) {
        return Stream.of(verb, row.synthesis.inAspect(verb, false))
                .flatMap(lemma -> row.lexicon.governedBy(lemma).stream().sorted());
    }

    static Government ofObject(Row row, String verb) {
        Optional<Government> listed = listed(row, verb)
                .filter(entry -> entry.startsWith(OBJECT))
                .findFirst()
                .map(entry -> entry.substring(OBJECT.length()).split("-", -1))
                .map(parts -> new Government(parts.length > 1 ? parts[0] : "", parts[parts.length - 1]));
        // One stray link must not overrule the lexicon, nor the accusative that most verbs take.
        return row.context
                .habits()
                .usual(question(verb), 3)
                .map(learned -> new Government("", learned))
                .or(() -> listed)
                .orElse(new Government("", "acc"));
    }

    /** For a phrase that has lost its preposition: the one that the verb usually has, unless the pairs show it with an object. */
    static Optional<Government> ofPhrase(Row row, String verb) {
        return listed(row, verb)
                .filter(entry -> entry.contains("-")
                        && !entry.startsWith(OBJECT)
                        && row.context.habits().count(question(verb)) < 3)
                .findFirst()
                .map(entry -> entry.split("-", 2))
                .map(parts -> new Government(parts[0], parts[1]));
    }

    /** The case that the rules gave the preposition; if they gave none, that of the noun where the preposition allows it. */
    static String afterPreposition(Row row, Cell preposition, Word noun) {
        Word word = preposition.word;
        Inflection possible =
                word.possible.equals(Inflection.ANY) ? row.word(word.form, "ADP").possible : word.possible;
        Inflection given =
                word.inflection().equals(Inflection.ANY) ? noun.inflection().caseOnly() : word.inflection();
        if (!word.inflection().equals(Inflection.ANY) || possible.meets(given)) {
            return possible.narrowedBy(given).cases().get(0);
        }
        return row.synthesis
                .governing(row.word(word.form, "ADP"), Cue.NONE)
                .inflection()
                .cases()
                .get(0);
    }

    /** The case that a verb, noun or adjective asks for after one preposition, as "czekać na" does. */
    static Optional<String> after(Row row, String head, String preposition) {
        return listed(row, head)
                .map(entry -> entry.replace(OBJECT, ""))
                .filter(entry -> entry.startsWith(preposition + "-"))
                .findFirst()
                .map(entry -> entry.substring(preposition.length() + 1));
    }
}
