package mostek.corpus;

import mostek.support.Recent;

/** The arc into a word: the position of its head, or {@link #ROOT}, and the Universal Dependencies relation. */
public record Dependency(int head, String relation) {
    public static final int ROOT = -1;

    private static final Recent<Dependency, Dependency> RECENT = Recent.interner(14);

    /** A large corpus has millions of arcs, and few different ones, so they are shared. */
    public static Dependency of(int head, String relation) {
        return RECENT.of(new Dependency(head, relation));
    }

    /** The relation without its subtype: {@code obl} for {@code obl:arg}. */
    public String baseRelation() {
        int colon = relation.indexOf(':');
        return colon < 0 ? relation : relation.substring(0, colon);
    }
}
