package mostek.ui.common;

/** The parts of the window that a user can show or hide. The settings store each under its {@code key}. */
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
    /** The chart as a triangle of cells, in place of bars. */
    TRIANGLE("triangle", false);

    public final String key;
    final boolean defaultValue;

    ViewSwitch(String key, boolean atFirst) {
        this.key = key;
        this.defaultValue = atFirst;
    }
}
