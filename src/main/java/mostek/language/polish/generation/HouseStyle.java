package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/** The house style that the pairs show, where Polish has several ways to say one thing. */
final class HouseStyle {
    private static final String ADDRESS = "address";
    private static final String ADDRESS_OR_THEY = "address or they";
    private static final String ORDERS = "orders";
    private static final String BARE_ORDERS = "orders in the infinitive";
    private static final String NO_SUBJECT = "no subject";
    private static final String PRESENT_PASSIVE = "present passive";
    private static final String REPORTS = "reports";
    private static final String THIRD_PERSON = "pronoun of the third person";
    private static final int FEWEST = 2;

    private final StyleCounts habits;

    HouseStyle(StyleCounts habits) {
        this.habits = habits;
    }

    /** "ty", "wy", or the noun "pan" or "użytkownik"; or "on", where the source's word mostly means "they". */
    String address(boolean mayBeThey) {
        return habits.usual(ADDRESS_OR_THEY, FEWEST)
                .filter(any -> mayBeThey)
                .or(() -> habits.usual(ADDRESS, FEWEST))
                .orElse("ty");
    }

    /** The noun that stands for the reader, if the pairs speak of them in the third person. */
    Optional<String> nounForReader(boolean mayBeThey) {
        return Optional.of(address(mayBeThey)).filter(style -> matches(style, "pan|użytkownik"));
    }

    /** "ty" or "wy" for an imperative, or else the word before an infinitive, which may be empty. */
    String ofOrders() {
        return habits.usual(ORDERS, FEWEST).orElse("ty");
    }

    /** Whether an order that the source gives in the infinitive takes the style of other orders. */
    boolean turnsInfinitivesIntoOrders() {
        return habits.usual(BARE_ORDERS, FEWEST).filter("imper"::equals).isPresent();
    }

    /** Help texts describe a command with a verb that has no subject, and any other text gives orders so. */
    boolean describesWithoutSubject() {
        return habits.usual(NO_SUBJECT, 1).filter("description"::equals).isPresent();
    }

    /** Whether a present passive is "jest otwierany", and not "zostanie otwarty". */
    boolean tellsPassiveAsHabit() {
        return habits.usual(PRESENT_PASSIVE, FEWEST).orElse("być").equals("być");
    }

    /** Whether a report with no finite verb is "Wykryto błąd", and not "Błąd wykryty". */
    boolean reportsImpersonally() {
        return habits.usual(REPORTS, FEWEST).filter("impersonal"::equals).isPresent();
    }

    /** Whether a sentence begins "On pracuje", and not "Pracuje". */
    boolean saysThirdPerson() {
        return habits.usual(THIRD_PERSON, FEWEST).orElse("said").equals("said");
    }

    /** {@code at} is the position of the first Polish verb of the clause. */
    static void observe(MorphFeatures clause, Word[] sentence, int at, int traits, StyleCounts habits) {
        Word verb = sentence[at];
        String kind = verb.reading.kind();
        if (clause.has(MorphFeatures.Flag.PERSONAL)
                && clause.person().equals("3")
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)) {
            habits.note(THIRD_PERSON, sentence[0].role == Word.Role.PERSONAL ? "said" : "silent");
        }
        if (clause.has(MorphFeatures.Flag.DESCRIBES)) {
            habits.note(
                    NO_SUBJECT,
                    kind.equals("imper") && !verb.inflection().meets(Inflection.of("sing")) ? "order" : "description");
        } else if (clause.has(MorphFeatures.Flag.POLITE)) {
            observeAddress(clause, sentence, at, habits);
        } else if (clause.has(MorphFeatures.Flag.ELLIPTIC)) {
            habits.note(REPORTS, kind);
        } else if (isBareOrder(clause) && matches(kind, "imper|inf")) {
            habits.note(BARE_ORDERS, kind);
        } else if (clause.has(MorphFeatures.Flag.PASSIVE)
                && !clause.has(MorphFeatures.Flag.STATE)
                && clause.tense() == MorphFeatures.Mode.PRESENT
                && (traits & (RuleWord.WITH_BE | RuleWord.WITH_BECOME)) != 0) {
            habits.note(PRESENT_PASSIVE, (traits & RuleWord.WITH_BE) != 0 ? "być" : "zostać");
        }
    }

    /** A main clause that has only an infinitive, and asks nothing. */
    static boolean isBareOrder(MorphFeatures clause) {
        return clause.tense() == MorphFeatures.Mode.INFINITIVE
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)
                && !clause.has(MorphFeatures.Flag.QUESTION);
    }

    private static void observeAddress(MorphFeatures clause, Word[] sentence, int at, StyleCounts habits) {
        Word verb = sentence[at];
        String kind = verb.reading.kind();
        String familiar = verb.inflection().meets(Inflection.of("sing")) ? "ty" : "wy";
        String question = clause.has(MorphFeatures.Flag.THEY) ? ADDRESS_OR_THEY : ADDRESS;
        if (clause.tense() == MorphFeatures.Mode.IMPERATIVE) {
            String leader = "";
            for (int before = at; before >= 0; before--) {
                leader = matches(sentence[before].form, "proszę|należy") ? sentence[before].form : leader;
            }
            if (kind.equals("imper") || kind.equals("inf") || !leader.isEmpty()) {
                habits.note(ORDERS, kind.equals("imper") ? familiar : leader);
            }
        } else if (Stream.of(sentence).anyMatch(word -> matches(word.lexeme(), "pan|pani|państwo"))) {
            habits.note(question, "pan");
        } else if (!verb.reading.persons().equals("2")
                && Stream.of(sentence).limit(at).anyMatch(word -> word.form.equalsIgnoreCase("użytkownik"))) {
            habits.note(question, "użytkownik");
        } else if (verb.reading.persons().equals("2")) {
            habits.note(question, familiar);
        } else if (clause.has(MorphFeatures.Flag.THEY) && verb.reading.persons().equals("3") && familiar.equals("wy")) {
            habits.note(ADDRESS_OR_THEY, "on");
        }
    }
}
