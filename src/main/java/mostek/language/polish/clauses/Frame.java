package mostek.language.polish.clauses;

import java.util.Optional;

/**
 * How a clause came out, which decides the cases of its nouns.
 *
 * @param verb the main verb, if the clause has one in Polish
 */
record Frame(Kind kind, Optional<Cell> verb, boolean negated) {
    enum Kind {
        PERSONAL,
        /** The source's subject is the object of a verb that has none. */
        IMPERSONAL,
        PASSIVE,
        /** The verb has become a noun. */
        NOMINAL,
        /** "nie ma". */
        ABSENT,
        NONE
    }

    static final Frame NONE = new Frame(Kind.NONE, Optional.empty(), false);
}
