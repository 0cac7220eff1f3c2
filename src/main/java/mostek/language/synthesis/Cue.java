package mostek.language.synthesis;

import java.util.Set;

/**
 * What a source word says about the form of its translation. An empty string means "nothing". A clause's main verb speaks
 * for the whole clause.
 *
 * @param role the case that its place in the sentence suggests; for a preposition, the case of its noun; for a verb, what
 *     its modal says: can, may, must, should, want or like
 * @param tense for a main verb, the mode of its clause's finite verb
 */
public record Cue(Mode mode, String number, String person, String gender, String role, Mode tense, Set<Sign> signs) {
    public static final Cue NONE = of(Mode.NONE);

    /** The use that a word is put to. */
    public enum Mode {
        NONE,
        NOUN,
        ATTRIBUTE,
        ADVERB,
        PRESENT,
        PAST,
        FUTURE,
        IMPERATIVE,
        INFINITIVE,
        PASSIVE,
        NEGATION
    }

    /** What else is true of a word or of its clause. */
    public enum Sign {
        NEGATED,
        PASSIVE,
        /** A passive that names a state, and no event. */
        STATE,
        CONDITIONAL,
        /** It is said to someone whom the source addresses politely. */
        POLITE,
        /** The subject may also mean "they". */
        THEY,
        /** With no subject, it says what something does, or else it is an order to several people. */
        DESCRIBES,
        /** An order that includes the speaker. */
        JOINTLY,
        REFLEXIVE,
        /** The subject is anybody. */
        GENERIC,
        /** A question that is answered by yes or no. */
        QUESTION,
        /** A condition with no conjunction. */
        IF,
        PURPOSE,
        WITHOUT,
        /** The clause says how its host is done. */
        MEANS,
        EXISTS,
        SUBORDINATE,
        /** It shares the helpers of the verb that it is joined to. */
        SHARED,
        /** The name of something such as a button, which is quoted and not inflected. */
        LABEL,
        /** The word itself denies, as "never" does. */
        NEGATIVE,
        /** A phrase that opens its clause as a relative or question word. */
        FRONTED,
        /** An adjective that says what is to be done to its noun. */
        TASK,
        /** An adjective that is the present participle of a verb. */
        ONGOING,
        INDEFINITE,
        COMPARATIVE,
        SUPERLATIVE
    }

    public Cue(Mode mode, String number, String person, String gender, String role) {
        this(mode, number, person, gender, role, Mode.NONE, Set.of());
    }

    public static Cue of(Mode mode) {
        return new Cue(mode, "", "", "", "");
    }

    public boolean has(Sign sign) {
        return signs.contains(sign);
    }

    public boolean headsClause() {
        return tense != Mode.NONE;
    }

    /** Whether the two ask for the same form of a word. */
    public boolean asksTheSame(Cue other) {
        return mode == other.mode
                && number.equals(other.number)
                && person.equals(other.person)
                && gender.equals(other.gender)
                && (headsClause() || role.equals(other.role))
                && has(Sign.LABEL) == other.has(Sign.LABEL);
    }
}
