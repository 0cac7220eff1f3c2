package mostek.ui.common;

/** What a person can show or hide. Each is remembered under its key. */
public enum ViewSwitch {
    /** Align proposes links. */
    SUGGESTIONS("suggesting", true),
    /** Label codes, bit vectors and scores. */
    DETAILS("details", false),
    /** The phrases that the links project onto the source sentence. */
    SOURCE_PHRASES("phrases", false),
    WORDS_ONLY("words-only", false),
    /** Every rule of the pair as a drawn card. */
    CARDS("cards", false),
    PAIR_LIST("pair-list", true),
    SIDE_PANEL("side-panel", true),
    /** The chart as a triangle of cells, in place of arcs. */
    TRIANGLE("triangle", false);

    public final String key;
    final boolean atFirst;

    ViewSwitch(String key, boolean atFirst) {
        this.key = key;
        this.atFirst = atFirst;
    }
}
