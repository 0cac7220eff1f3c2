package mostek.ui.align;

import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;

/** A word of the open pair. */
record WordRef(boolean source, int position) {

    static WordRef inSource(int position) {
        return new WordRef(true, position);
    }

    static WordRef inTarget(int position) {
        return new WordRef(false, position);
    }

    Sentence sentence(Pair pair) {
        return source ? pair.source() : pair.target();
    }

    /** The link between this word and one on the other side. */
    Link linkTo(WordRef other) {
        return source ? Link.sure(position, other.position) : Link.sure(other.position, position);
    }

    boolean isEndOf(Link link) {
        return position == (source ? link.source() : link.target());
    }
}
