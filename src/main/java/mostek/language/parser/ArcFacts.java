package mostek.language.parser;

/** All that rules may test about one arc or one reading. The parser reuses one instance, and fills it as traits become known. */
final class ArcFacts {
    static final int HEAD = 0;
    static final int DEPENDENT = 1;
    static final int MARKER = 2;
    static final int ARC = 3;

    WordCandidate head;
    WordCandidate dependent;

    /** The preposition or subordinator of the dependent's phrase, or {@link Grammar#top} if it has none. */
    WordCandidate marker;

    /** The values of the arc's traits, each packed into the few bits that its {@link Trait} has. */
    long arc;

    /** The relations that the head has on this side already, as bits. */
    long siblings;

    /** A trait of the head, the dependent, the marker or the arc. */
    record Question(int about, Trait trait) {}

    ArcFacts(WordCandidate top) {
        head = top;
        dependent = top;
        marker = top;
    }

    void describe(WordCandidate newHead, WordCandidate newDependent, long newArc) {
        head = newHead;
        dependent = newDependent;
        arc = newArc;
    }

    WordCandidate word(int about) {
        return about == HEAD ? head : about == DEPENDENT ? dependent : marker;
    }
}
