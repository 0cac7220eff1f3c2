package mostek.corpus;

/** The arc into a word: the position of its head, or {@link #ROOT}, and the Universal Dependencies relation. */
public record Dependency(int head, String relation) {
    public static final int ROOT = -1;

    /** The relation without its subtype: {@code obl} for {@code obl:arg}. */
    public String baseRelation() {
        int colon = relation.indexOf(':');
        return colon < 0 ? relation : relation.substring(0, colon);
    }
}
