package mostek.language.synthesis;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a source word says about the form of its translation. An empty string means "nothing". A clause's main verb speaks
 * for the whole clause.
 *
 * @param role the case that its place in the sentence suggests; for a preposition, the case of its noun; for a verb, what
 *     its modal says: can, may, must, should, want or like
 * @param tense for a main verb, the mode of its clause's finite verb
 */
public record MorphFeatures(
        Mode mode, String number, String person, String gender, String role, Mode tense, Set<Flag> flags) {
    public static final MorphFeatures NONE = of(Mode.NONE);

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
    public enum Flag {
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
        /** A report with no finite verb, as in "Test fehlgeschlagen". */
        ELLIPTIC,
        /** The clause's event is over before that of its host begins. */
        ANTERIOR,
        /** A personal pronoun or its possessive, or a clause that opens with one. Its cue says whom it names. */
        PERSONAL,
        RELATIVE,
        /** A pronoun that points at something, as "that" does, or a clause with such a subject. */
        POINTING,
        /** A possessive or a pronoun that names the subject of its own clause. */
        OF_SUBJECT,
        /** A noun that is formed like the name of a person. */
        ANIMATE,
        /** A conjunct that adds to the first one, and is no alternative. */
        ADDITIVE,
        /** The word "o'clock" beside its number. */
        HOUR,
        YEAR,
        /** A time with no preposition that says when, and not how long. */
        WHEN,
        /** An adjective that says in which state the object is left or kept. */
        RESULTING,
        /** The clause has an object. */
        TRANSITIVE,
        /** A clause stands in the place of its object. */
        GOVERNS_CLAUSE,
        /** The clause tells of many times. */
        HABITUAL,
        /** A small word that limits what is said, as "only" does. */
        LIMITING,
        /** A noun that is the infinitive of a verb. */
        VERBAL,
        /** It has the subject of the clause that it is joined to. */
        SAME_SUBJECT,
        INDEFINITE,
        COMPARATIVE,
        SUPERLATIVE
    }

    public MorphFeatures {
        Set<Flag> own = EnumSet.noneOf(Flag.class);
        own.addAll(flags);
        flags = own;
    }

    public MorphFeatures(Mode mode, String number, String person, String gender, String role) {
        this(mode, number, person, gender, role, Mode.NONE, Set.of());
    }

    public static MorphFeatures of(Mode mode) {
        return new MorphFeatures(mode, "", "", "", "");
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public boolean headsClause() {
        return tense != Mode.NONE;
    }

    /** Whether the clause names no subject of its own, but the reader or anybody. */
    public boolean hasOpenSubject() {
        return tense == Mode.INFINITIVE || has(Flag.POLITE) || has(Flag.GENERIC);
    }
}
