package mostek.language.parser;

/** All that rules may ask about one arc or one reading. The parser fills it in place, as traits become known. */
final class Facts {
    static final int HEAD = 0;
    static final int DEPENDENT = 1;
    static final int MARKER = 2;
    static final int ARC = 3;

    Candidate head;
    Candidate dependent;

    /** The top of the tree stands in for the marker of a phrase that has none. */
    Candidate marker;

    /** The answers about the arc, each in the few bits that its {@link Trait} has. */
    long arc;

    /** The relations that the head has on this side already, as bits. */
    long siblings;

    /** A trait of the head, the dependent, the marker or the arc. */
    record Question(int about, Trait trait) {}

    Facts(Candidate top) {
        head = top;
        dependent = top;
        marker = top;
    }

    void describe(Candidate newHead, Candidate newDependent, long newArc) {
        head = newHead;
        dependent = newDependent;
        arc = newArc;
    }

    Candidate word(int about) {
        return about == HEAD ? head : about == DEPENDENT ? dependent : marker;
    }
}
