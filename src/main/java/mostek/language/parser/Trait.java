package mostek.language.parser;

/** What a grammar can ask about. Every answer is a word, such as {@code gen} or {@code yes}. */
enum Trait {
    KIND(Scope.WORD),
    TAG(Scope.WORD),
    /** The lemma of a word in the lexicon, the role of a punctuation mark, or else the kind. */
    WORD(Scope.WORD),
    GROUP(Scope.WORD),
    CASE(Scope.WORD),
    NUMBER(Scope.WORD),
    PERSON(Scope.WORD),
    SHAPE(Scope.WORD),
    /** All the kinds that the word could be. */
    OPTIONS(Scope.WORD),
    HINT(Scope.WORD),
    PLACE(Scope.WORD),
    /** What the neighbours look like before parsing. */
    BEFORE(Scope.WORD),
    AFTER(Scope.WORD),
    /** The nearest preposition on the left, with only modifiers between. */
    PREP(Scope.WORD),
    /** What the stretch since the last comma or verb begins with. */
    OPENING(Scope.WORD),
    LEMMA(Scope.WORD),
    FORM(Scope.WORD),

    /** Where the dependent stands from its head. */
    SIDE(Scope.PAIR),
    DISTANCE(Scope.PAIR),
    /** In case, number and gender. */
    AGREE(Scope.PAIR),
    SAMECASE(Scope.PAIR),
    /** In number, gender and person, as a subject does with its verb. */
    CONCORD(Scope.PAIR),
    SAMETAG(Scope.PAIR),
    /** A prefix and a verb make a word. */
    JOINS(Scope.PAIR),
    /** The counts of what stands between the two: 0, 1 or 2 for more. */
    VERBS(Scope.PAIR),
    NOUNS(Scope.PAIR),
    PREPS(Scope.PAIR),
    COMMAS(Scope.PAIR),
    CONJUNCTIONS(Scope.PAIR),
    SUBORDINATORS(Scope.PAIR),
    BREAKS(Scope.PAIR),
    /** Words between that look like the head. */
    RIVALS(Scope.PAIR),
    /** The arc crosses one end of a quotation or bracket. */
    CROSSES(Scope.PAIR),
    RELATION(Scope.PAIR),

    /** The preposition or subordinating conjunction of the dependent's phrase. */
    MARKER(Scope.PHRASE),
    MARKED(Scope.PHRASE),
    /** The head asks for that marker or, with none, for the dependent's case. */
    GOVERNED(Scope.PHRASE),
    /** The punctuation or conjunction that the phrase begins with, and the punctuation that it ends with. */
    OPENER(Scope.PHRASE),
    CLOSER(Scope.PHRASE),
    JOINED(Scope.PHRASE),
    /** The phrase begins with a relative or question word. */
    RELATIVE(Scope.PHRASE),
    /** The phrase has a copula or auxiliary. */
    HELPED(Scope.PHRASE),
    SUBJECTS(Scope.PHRASE),
    OBJECTS(Scope.PHRASE),
    DETERMINED(Scope.PHRASE),
    COUNTED(Scope.PHRASE),
    ALONE(Scope.PHRASE),

    /** The relation of the head's next dependent inwards on this side. */
    PREVIOUS(Scope.SIBLING),
    /** Only as {@code repeats=yes}: the head has this relation on this side already. */
    REPEATS(Scope.SIBLING);

    static final int COUNT = values().length;

    /** When a trait is known, from earliest to latest. */
    enum Scope {
        WORD,
        PAIR,
        PHRASE,
        SIBLING
    }

    final Scope scope;

    @SuppressWarnings("EnumOrdinal") // Traits index plain arrays in the parser's inner loop.
    final int slot = ordinal();

    Trait(Scope scope) {
        this.scope = scope;
    }

    static String yesNo(boolean answer) {
        return answer ? "yes" : "no";
    }
}
