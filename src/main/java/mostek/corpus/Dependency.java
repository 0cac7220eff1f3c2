package mostek.corpus;

import org.jspecify.annotations.Nullable;

/** The arc into a word: the position of its head, or {@link #ROOT}, and the Universal Dependencies relation. */
public record Dependency(int head, String relation) {
    public static final int ROOT = -1;

    /** Threads share it with no lock, as its entries are immutable. */
    private static final @Nullable Dependency[] RECENT = new Dependency[1 << 14];

    /** A large corpus has millions of arcs, and few different ones, so they are shared. */
    public static Dependency of(int head, String relation) {
        int slot = (relation.hashCode() * 101 + head) & (RECENT.length - 1);
        Dependency known = RECENT[slot];
        if (known == null || known.head != head || !known.relation.equals(relation)) {
            known = new Dependency(head, relation);
            RECENT[slot] = known;
        }
        return known;
    }

    /** The relation without its subtype: {@code obl} for {@code obl:arg}. */
    public String baseRelation() {
        int colon = relation.indexOf(':');
        return colon < 0 ? relation : relation.substring(0, colon);
    }
}
