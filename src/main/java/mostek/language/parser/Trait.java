package mostek.language.parser;

import java.util.List;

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
    SIDE(Scope.PAIR, "left right"),
    DISTANCE(Scope.PAIR, "1 2 3 4 5-6 7-10 far"),
    /** The counts of what stands between the two: 0, 1 or 2 for more. */
    VERBS(Scope.PAIR, "0 1 2"),
    NOUNS(Scope.PAIR, "0 1 2"),
    PREPS(Scope.PAIR, "0 1 2"),
    COMMAS(Scope.PAIR, "0 1 2"),
    CONJUNCTIONS(Scope.PAIR, "0 1 2"),
    SUBORDINATORS(Scope.PAIR, "0 1 2"),
    BREAKS(Scope.PAIR, "0 1 2"),
    /** The arc crosses one end of a quotation or bracket. */
    CROSSES(Scope.PAIR, "no inwards outwards"),
    /** Words between that look like the head. */
    RIVALS(Scope.PAIR, "0 1 2"),
    /** In case, number and gender. */
    AGREE(Scope.PAIR, "no yes"),
    SAMECASE(Scope.PAIR, "no yes"),
    /** In number, gender and person, as a subject does with its verb. */
    CONCORD(Scope.PAIR, "no yes impersonal"),
    SAMETAG(Scope.PAIR, "no yes"),
    /** A prefix and a verb make a word. */
    JOINS(Scope.PAIR, "no yes"),
    RELATION(Scope.PAIR),

    /** The preposition or subordinating conjunction of the dependent's phrase, and its kind. */
    MARKER(Scope.PHRASE),
    MARKED(Scope.PHRASE),
    /** The head asks for that marker or, with none, for the dependent's case. */
    GOVERNED(Scope.PHRASE, "no yes"),
    /** The punctuation or conjunction that the phrase begins with, and the punctuation that it ends with. */
    OPENER(Scope.PHRASE, "none comma stop colon dash open close quote unquote slash"),
    CLOSER(Scope.PHRASE, "none comma stop colon dash open close quote unquote slash"),
    JOINED(Scope.PHRASE, "no yes"),
    /** The phrase begins with a relative or question word. */
    RELATIVE(Scope.PHRASE, "no yes"),
    /** The phrase has a copula or auxiliary. */
    HELPED(Scope.PHRASE, "no yes"),
    SUBJECTS(Scope.PHRASE, "0 1 2"),
    OBJECTS(Scope.PHRASE, "0 1 2"),
    DETERMINED(Scope.PHRASE, "no yes"),
    COUNTED(Scope.PHRASE, "no yes"),
    ALONE(Scope.PHRASE, "no yes"),

    /** Only as {@code repeats=yes}: the head has this relation on this side already. */
    REPEATS(Scope.SIBLING),
    /** The relation of the head's next dependent inwards on this side, or {@code none}. It is last, as it takes the bits that are left. */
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

    /** The answers in the order of their numbers. It is empty where a word or the grammar gives them. */
    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<String> answers;

    private final int shift;
    private final int mask;

    /** Counts the bits that the traits have taken, which an enum's constructor cannot do in a field of its own. */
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

    /** The answer of this number, at its place in {@link ArcFacts#arc}. */
    long bits(int answer) {
        return (long) answer << shift;
    }

    long bits(boolean yes) {
        return yes ? 1L << shift : 0;
    }

    /** The number of this trait's answer in {@link ArcFacts#arc}. */
    int answerIn(long arc) {
        return (int) (arc >>> shift) & mask;
    }
}
