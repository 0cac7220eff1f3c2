package mostek.language.parser;

/** All that rules may ask about one arc or one reading. The parser fills it in place, as traits become known. */
final class ArcFacts {
    static final int HEAD = 0;
    static final int DEPENDENT = 1;
    static final int MARKER = 2;
    static final int ARC = 3;

    WordCandidate head;
    WordCandidate dependent;

    /** The top of the tree stands in for the marker of a phrase that has none. */
    WordCandidate marker;

    /** The answers about the arc, each in the few bits that its {@link Trait} has. */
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
