package mostek.corpus;

/** A pair with one set of links. */
public record AlignedPair(Pair pair, Alignment alignment) {}
