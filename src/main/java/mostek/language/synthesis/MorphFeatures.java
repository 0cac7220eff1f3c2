package mostek.language.synthesis;

import java.util.EnumSet;
import java.util.Set;

/**
 * The grammatical features of a source word that decide the form of its translation. An empty string means "unknown". A
 * clause's main verb carries the features of the whole clause.
 *
 * @param role for a noun, the case that its function suggests; for a preposition, the case of its noun; for a verb, the
 *     meaning of its modal: can, may, must, should or want
 * @param tense for a main verb, the tense or mood of its clause; for any other word, {@link Mode#NONE}
 */
public record MorphFeatures(
        Mode mode, String number, String person, String gender, String role, Mode tense, Set<Flag> flags) {
    public static final MorphFeatures NONE = of(Mode.NONE);

    /** The kind of form that a word has: a part of speech for most words, and a tense, mood or voice for a verb. */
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

    /** Yes-or-no features of a word or of its clause. */
    public enum Flag {
        NEGATED,
        PASSIVE,
        /** The passive is stative, as in "ist geöffnet". */
        STATE,
        CONDITIONAL,
        /** The clause or pronoun addresses the reader politely, with "Sie". */
        POLITE,
        /** The polite subject opens its sentence, so it may also mean "they". */
        THEY,
        /** The clause has no subject, and is either a description or a plural imperative: "Öffnet die Datei". */
        DESCRIBES,
        /** The imperative includes the speaker: "Lasst uns gehen". */
        JOINTLY,
        REFLEXIVE,
        /** The subject is generic, as "man" is. */
        GENERIC,
        /** The clause is a yes-or-no question. */
        QUESTION,
        /** The clause is a condition with its verb first and no conjunction: "Leuchtet die Lampe, …". */
        IF,
        /** The clause gives a purpose, after "um" or "damit". */
        PURPOSE,
        /** The clause is an infinitive after "ohne". */
        WITHOUT,
        /** The clause says by what means something is done, as after "indem". */
        MEANS,
        /** The clause is existential: "es gibt". */
        EXISTS,
        SUBORDINATE,
        /** The verb shares the auxiliaries or the modal of the verb that it is coordinated with. */
        SHARED,
        /** The word names something such as a button or a menu, and so is not inflected. */
        LABEL,
        /** The word is negative by itself, as "never" is. */
        NEGATIVE,
        /** The phrase opens its clause, because it is or contains a relative or question word. */
        FRONTED,
        /** The adjective is a gerundive: "der zu ändernde Text". */
        TASK,
        /** The adjective is the present participle of a verb. */
        ONGOING,
        /** The clause is a status message with no finite verb: "Test fehlgeschlagen". */
        ELLIPTIC,
        /** The clause's event ends before that of its main clause begins, as after "nachdem". */
        ANTERIOR,
        /** The word is a personal or possessive pronoun, or the verb of a sentence that opens with "er" or "sie". */
        PERSONAL,
        RELATIVE,
        /** The word is an "es" with no antecedent, or the verb of a clause whose subject is such an "es" or a demonstrative. */
        POINTING,
        /** The possessive or pronoun refers to the subject of its own clause. */
        OF_SUBJECT,
        /** The noun has an ending that is typical of persons, as "Techniker" has. */
        ANIMATE,
        /** The conjunct is joined by "and", and not by "or". */
        ADDITIVE,
        /** The word is the "Uhr" of a time of day. */
        HOUR,
        YEAR,
        /** The noun is a point in time with no preposition, as in "nächsten Montag", and not a duration. */
        WHEN,
        /** The adjective gives the state in which the object is left or kept: "die Öffnung frei halten". */
        RESULTING,
        /** The clause has an object. */
        TRANSITIVE,
        /** The verb's object is a clause or an infinitive. */
        GOVERNS_CLAUSE,
        /** The action is repeated or in progress, which calls for the imperfective. */
        HABITUAL,
        /** The function word limits what is said, as "only" does, so a translation must not drop it. */
        LIMITING,
        /** The noun is a nominalised infinitive: "das Öffnen". */
        VERBAL,
        /** The clause shares the subject of the clause that it is coordinated with. */
        SAME_SUBJECT,
        /** The noun phrase is indefinite, and so probably new information. */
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

    /** Whether the clause's subject is unstated, generic or the reader, so that an infinitive could replace its verb. */
    public boolean hasOpenSubject() {
        return tense == Mode.INFINITIVE || has(Flag.POLITE) || has(Flag.GENERIC);
    }
}
