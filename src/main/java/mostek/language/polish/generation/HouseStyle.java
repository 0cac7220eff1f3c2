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

    private final StyleCounts counts;

    HouseStyle(StyleCounts counts) {
        this.counts = counts;
    }

    /** Returns how to address the reader: "ty", "wy", "pan" or "użytkownik". It is "on" if the pronoun mostly means "they". */
    String address(boolean mayBeThey) {
        return counts.usual(ADDRESS_OR_THEY, FEWEST)
                .filter(any -> mayBeThey)
                .or(() -> counts.usual(ADDRESS, FEWEST))
                .orElse("ty");
    }

    /** The noun that stands for the reader, if the pairs speak of them in the third person. */
    Optional<String> nounForReader(boolean mayBeThey) {
        return Optional.of(address(mayBeThey)).filter(style -> matches(style, "pan|użytkownik"));
    }

    /** Returns the style of instructions: "ty" or "wy" for imperatives, or for infinitives "proszę", "należy" or "". */
    String instructionStyle() {
        return counts.usual(ORDERS, FEWEST).orElse("ty");
    }

    /**
     * Whether an instruction in the infinitive takes the style of other instructions, and does not simply stay an
     * infinitive.
     */
    boolean prefersImperatives() {
        return counts.usual(BARE_ORDERS, FEWEST).filter("imper"::equals).isPresent();
    }

    /** Whether a verb with no subject describes a command, as in software help ("Otwiera plik"), and is no imperative. */
    boolean describesWithoutSubject() {
        return counts.usual(NO_SUBJECT, 1).filter("description"::equals).isPresent();
    }

    /** Whether a present passive is "jest otwierany", and not "zostanie otwarty". */
    boolean prefersImperfectivePassive() {
        return counts.usual(PRESENT_PASSIVE, FEWEST).orElse("być").equals("być");
    }

    /** Whether a status message with no finite verb is "Wykryto błąd", and not "Błąd wykryty". */
    boolean reportsImpersonally() {
        return counts.usual(REPORTS, FEWEST).filter("impersonal"::equals).isPresent();
    }

    /** Whether a sentence begins "On pracuje", and not "Pracuje". */
    boolean keepsSubjectPronoun() {
        return counts.usual(THIRD_PERSON, FEWEST).orElse("said").equals("said");
    }

    /** Counts the choices in one clause of a training pair. {@code at} is the position of its first Polish verb. */
    static void observe(MorphFeatures clause, Word[] sentence, int at, int traits, StyleCounts counts) {
        Word verb = sentence[at];
        String kind = verb.reading.kind();
        if (clause.has(MorphFeatures.Flag.PERSONAL)
                && clause.person().equals("3")
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)) {
            counts.observe(THIRD_PERSON, sentence[0].role == Word.Role.PERSONAL ? "said" : "silent");
        }
        if (clause.has(MorphFeatures.Flag.DESCRIBES)) {
            counts.observe(
                    NO_SUBJECT,
                    kind.equals("imper") && !verb.inflection().meets(Inflection.of("sing")) ? "order" : "description");
        } else if (clause.has(MorphFeatures.Flag.POLITE)) {
            observeAddress(clause, sentence, at, counts);
        } else if (clause.has(MorphFeatures.Flag.ELLIPTIC)) {
            counts.observe(REPORTS, kind);
        } else if (isInfinitiveInstruction(clause) && matches(kind, "imper|inf")) {
            counts.observe(BARE_ORDERS, kind);
        } else if (clause.has(MorphFeatures.Flag.PASSIVE)
                && !clause.has(MorphFeatures.Flag.STATE)
                && clause.tense() == MorphFeatures.Mode.PRESENT
                && (traits & (RuleWord.WITH_BE | RuleWord.WITH_BECOME)) != 0) {
            counts.observe(PRESENT_PASSIVE, (traits & RuleWord.WITH_BE) != 0 ? "być" : "zostać");
        }
    }

    /** Whether the clause is an instruction in the infinitive: a main clause with no finite verb, and no question. */
    static boolean isInfinitiveInstruction(MorphFeatures clause) {
        return clause.tense() == MorphFeatures.Mode.INFINITIVE
                && !clause.has(MorphFeatures.Flag.SUBORDINATE)
                && !clause.has(MorphFeatures.Flag.QUESTION);
    }

    private static void observeAddress(MorphFeatures clause, Word[] sentence, int at, StyleCounts counts) {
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
                counts.observe(ORDERS, kind.equals("imper") ? familiar : leader);
            }
        } else if (Stream.of(sentence).anyMatch(word -> matches(word.lexeme(), "pan|pani|państwo"))) {
            counts.observe(question, "pan");
        } else if (!verb.reading.persons().equals("2")
                && Stream.of(sentence).limit(at).anyMatch(word -> word.form.equalsIgnoreCase("użytkownik"))) {
            counts.observe(question, "użytkownik");
        } else if (verb.reading.persons().equals("2")) {
            counts.observe(question, familiar);
        } else if (clause.has(MorphFeatures.Flag.THEY) && verb.reading.persons().equals("3") && familiar.equals("wy")) {
            counts.observe(ADDRESS_OR_THEY, "on");
        }
    }
}
