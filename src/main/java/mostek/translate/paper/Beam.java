package mostek.translate.paper;

/**
 * The bounds on the search.
 *
 * @param nodes the most nodes that a cell keeps
 * @param anchors the most anchors that a cell keeps
 * @param span the most words under one node; a longer sentence comes out in fragments
 */
public record Beam(int nodes, int anchors, int span) {
    public static final Beam DEFAULT = new Beam(24, 60, 64);
    public static final Beam UNBOUNDED = new Beam(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
}
