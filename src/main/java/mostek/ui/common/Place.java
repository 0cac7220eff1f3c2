package mostek.ui.common;

import java.util.Optional;
import mostek.rules.Rule;

/** Somewhere in the workbench, which a jump or Back can lead to. */
public sealed interface Place {
    /** A pair in Align, perhaps with one of its rules lit. */
    record InPair(int pair, Optional<Rule> rule) implements Place {}

    /** The Rules screen, perhaps with a rule chosen. */
    record InRules(Optional<Rule> rule) implements Place {}

    /** The Translate screen, as it was left. */
    record InTranslate() implements Place {}
}
