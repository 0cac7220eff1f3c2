package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** How the pairs speak to the reader: "ty", "wy" or "pan", and with which form they give an order. */
final class Address {
    private static final String STATEMENTS = "address";
    private static final String AMBIGUOUS = "address or they";
    private static final String ORDERS = "orders";
    private static final String NO_SUBJECT = "no subject";
    private static final int FEWEST = 2;

    private Address() {}

    /** "ty", "wy", "pan", or "on" where the source's word mostly means "they". */
    static String of(Row row, int verb) {
        Habits habits = row.context.habits();
        return habits.usual(AMBIGUOUS, FEWEST)
                .filter(any -> row.cue(verb).has(Cue.Sign.THEY))
                .or(() -> habits.usual(STATEMENTS, FEWEST))
                .orElse("ty");
    }

    /** Help texts describe commands so, and any other text gives orders. */
    static boolean takesForOrder(Row row, Cue clause) {
        return clause.has(Cue.Sign.DESCRIBES)
                && (clause.has(Cue.Sign.NEGATED)
                        || row.context
                                .habits()
                                .usual(NO_SUBJECT, 1)
                                .orElse("order")
                                .equals("order"));
    }

    static void observeSubjectless(Word verb, Habits habits) {
        habits.note(
                NO_SUBJECT,
                verb.reading.kind().equals("imper") && !verb.inflection().meets(Inflection.of("sing"))
                        ? "order"
                        : "description");
    }

    /** "ty" or "wy" for an imperative, or else the word before an infinitive, which may be empty. */
    static String ofOrders(Row row) {
        return row.context.habits().usual(ORDERS, FEWEST).orElse("ty");
    }

    /** {@code at} is the position of the first Polish verb of a politely addressed clause. */
    static void observe(Cue clause, Word[] target, int at, Habits habits) {
        Word verb = target[at];
        String kind = verb.reading.kind();
        String familiar = verb.inflection().meets(Inflection.of("sing")) ? "ty" : "wy";
        if (clause.tense() == Cue.Mode.IMPERATIVE) {
            String leader = Stream.of(target)
                    .limit(at + 1)
                    .map(word -> word.form)
                    .filter(form -> matches(form, "proszę|należy"))
                    .findFirst()
                    .orElse("");
            if (kind.equals("imper") || kind.equals("inf") || !leader.isEmpty()) {
                habits.note(ORDERS, kind.equals("imper") ? familiar : leader);
            }
        } else if (Stream.of(target)
                .anyMatch(word -> matches(word.lemma().toLowerCase(Locale.ROOT), "pani?|państwo"))) {
            habits.note(clause.has(Cue.Sign.THEY) ? AMBIGUOUS : STATEMENTS, "pan");
        } else if (verb.reading.persons().equals("2")) {
            habits.note(clause.has(Cue.Sign.THEY) ? AMBIGUOUS : STATEMENTS, familiar);
        } else if (clause.has(Cue.Sign.THEY) && verb.reading.persons().equals("3") && familiar.equals("wy")) {
            habits.note(AMBIGUOUS, "on");
        }
    }

    /** Whether a capital that opens a sentence mostly hides the reader, and no third person. */
    static boolean isUsuallyMeant(Row row) {
        return row.context.habits().usual(AMBIGUOUS, FEWEST).equals(Optional.of("ty"));
    }

    /** Whether the word is the polite pronoun or its possessive, by a capital inside the sentence. */
    static boolean isReader(Row row, int word) {
        SourceWord source = row.source.get(word);
        return source.place() > 0
                && row.clauseOf(word) >= 0
                && matches(source.token().form(), "Sie|Ihnen|Ihr(e[mnrs]?)?")
                && !row.cue(row.clauseOf(word)).has(Cue.Sign.THEY);
    }
}
