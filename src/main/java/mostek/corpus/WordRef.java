package mostek.corpus;

/** A reference to a word of a pair, by its side and its position. */
public record WordRef(boolean source, int position) {
    public static WordRef inSource(int position) {
        return new WordRef(true, position);
    }

    public static WordRef inTarget(int position) {
        return new WordRef(false, position);
    }

    public Sentence sentence(Pair pair) {
        return source ? pair.source() : pair.target();
    }

    public Token token(Pair pair) {
        return sentence(pair).tokens().get(position);
    }

    /** The link between this word and one on the other side. */
    public Link linkTo(WordRef other) {
        return source ? Link.sure(position, other.position) : Link.sure(other.position, position);
    }

    public boolean isEndOf(Link link) {
        return position == (source ? link.source() : link.target());
    }

    /** The word at the other end of one of this word's links. */
    public WordRef across(Link link) {
        return source ? inTarget(link.target()) : inSource(link.source());
    }
}
