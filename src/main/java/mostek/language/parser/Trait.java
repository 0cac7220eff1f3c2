package mostek.language.parser;

import java.util.List;

/**
 * A property of a word, an arc or a phrase that a grammar rule can test. Grammar files write its name in lower case.
 * Its value, which the code calls an answer, is a string such as {@code gen} or {@code yes}.
 */
enum Trait {
    KIND(Scope.WORD),
    TAG(Scope.WORD),
    /** The lemma of a word in the lexicon, the role of a punctuation mark, or else the kind. */
    WORD(Scope.WORD),
    /** The lemma's group in the lexicon, or {@code none}. */
    GROUP(Scope.WORD),
    CASE(Scope.WORD),
    NUMBER(Scope.WORD),
    PERSON(Scope.WORD),
    /** The spelling: small, capital, opening (a capital that starts a sentence), capitals, letter or year. */
    SHAPE(Scope.WORD),
    /** The first three kinds among the word's readings, joined by "+". */
    OPTIONS(Scope.WORD),
    /** The part of speech that a tagger chose. */
    HINT(Scope.WORD),
    /** The word's position in its sentence: first, inner or last. */
    PLACE(Scope.WORD),
    /** The class of the word before, as in {@link SurfaceFeatures#looks}. AFTER is that of the word after. */
    BEFORE(Scope.WORD),
    AFTER(Scope.WORD),
    /** The nearest preposition on the left, with only modifiers between. */
    PREP(Scope.WORD),
    /** The class of the nearest comma, other break, subordinator or finite verb on the left. */
    OPENING(Scope.WORD),
    LEMMA(Scope.WORD),
    FORM(Scope.WORD),

    /** The side of its head that the dependent is on. */
    SIDE(Scope.PAIR, "left right"),
    DISTANCE(Scope.PAIR, "1 2 3 4 5-6 7-10 far"),
    /** This trait and the next six count such tokens between the two words. The value 2 means two or more. */
    VERBS(Scope.PAIR, "0 1 2"),
    NOUNS(Scope.PAIR, "0 1 2"),
    PREPS(Scope.PAIR, "0 1 2"),
    COMMAS(Scope.PAIR, "0 1 2"),
    CONJUNCTIONS(Scope.PAIR, "0 1 2"),
    SUBORDINATORS(Scope.PAIR, "0 1 2"),
    BREAKS(Scope.PAIR, "0 1 2"),
    /** The arc crosses one end of a quotation or bracket. */
    CROSSES(Scope.PAIR, "no inwards outwards"),
    /** How many words between the two have the head's part of speech. */
    RIVALS(Scope.PAIR, "0 1 2"),
    /** The two words agree in case, number and gender. */
    AGREE(Scope.PAIR, "no yes"),
    SAMECASE(Scope.PAIR, "no yes"),
    /** The two words agree in number, gender and person, as a subject does with its verb. */
    CONCORD(Scope.PAIR, "no yes impersonal"),
    SAMETAG(Scope.PAIR, "no yes"),
    /** The dependent is a separable prefix that forms a known verb with the head. */
    JOINS(Scope.PAIR, "no yes"),
    RELATION(Scope.PAIR),

    /** The preposition or subordinating conjunction of the dependent's phrase. MARKED is that word's kind. */
    MARKER(Scope.PHRASE),
    MARKED(Scope.PHRASE),
    /** The lexicon says that the head governs the marker or, if there is none, the dependent's case. */
    GOVERNED(Scope.PHRASE, "no yes"),
    /** The punctuation that the phrase begins with. CLOSER is that at its end, and JOINED says that it has a conjunction. */
    OPENER(Scope.PHRASE, "none comma stop colon dash open close quote unquote slash"),
    CLOSER(Scope.PHRASE, "none comma stop colon dash open close quote unquote slash"),
    JOINED(Scope.PHRASE, "no yes"),
    /** The phrase begins with a relative or question word. */
    RELATIVE(Scope.PHRASE, "no yes"),
    /** The phrase has a copula or auxiliary. */
    HELPED(Scope.PHRASE, "no yes"),
    SUBJECTS(Scope.PHRASE, "0 1 2"),
    OBJECTS(Scope.PHRASE, "0 1 2"),
    /** The phrase has a determiner. */
    DETERMINED(Scope.PHRASE, "no yes"),
    /** The phrase has a numeral that governs its case. */
    COUNTED(Scope.PHRASE, "no yes"),
    /** The dependent has no dependents of its own. */
    ALONE(Scope.PHRASE, "no yes"),

    /** The head already has a dependent with this relation on this side. It can only be tested as {@code repeats=yes}. */
    REPEATS(Scope.SIBLING),
    /**
     * The relation of the head's next dependent inwards on this side, or {@code none}. It must stay the last constant,
     * as it takes all the remaining bits of {@link ArcFacts#arc}.
     */
    PREVIOUS(Scope.SIBLING);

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

    /** The possible values, in the order of their numbers. The list is empty if they come from the words or the grammar. */
    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<String> answers;

    private final int shift;
    private final int mask;

    /**
     * Counts the bits allotted so far. It is a nested class because an enum's constructor cannot use the enum's static
     * fields.
     */
    private static final class Layout {
        static int taken;
    }

    Trait(Scope scope) {
        this.scope = scope;
        answers = List.of();
        shift = Layout.taken;
        mask = -1;
    }

    Trait(Scope scope, String answers) {
        this.scope = scope;
        this.answers = List.of(answers.split(" "));
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(this.answers.size() - 1);
        shift = Layout.taken;
        mask = (1 << bits) - 1;
        Layout.taken += bits;
    }

    /** Shifts the number of a value to this trait's bits in {@link ArcFacts#arc}. */
    long bits(int answer) {
        return (long) answer << shift;
    }

    long bits(boolean yes) {
        return yes ? 1L << shift : 0;
    }

    /** Extracts the number of this trait's value from {@link ArcFacts#arc}. */
    int answerIn(long arc) {
        return (int) (arc >>> shift) & mask;
    }
}
