package mostek.ui.common;

import java.util.Optional;
import java.util.Set;
import mostek.rules.Rule;

/** Somewhere in the workbench, which a jump or Back can lead to. */
public sealed interface Place {
    /** A pair in Align, perhaps with one of its rules lit. */
    record InPair(int pair, Optional<Rule> rule) implements Place {}

    /** The Rules screen, perhaps with a rule chosen. */
    record InRules(Optional<Rule> rule) implements Place {}

    /** The Translate screen, with a test sentence or as it was left. */
    record InTranslate(Optional<Trial> trial) implements Place {}

    /** A test sentence, and the pairs that must not be learned from when it is translated. */
    record Trial(String source, String reference, Set<Integer> leftOut) {}

    /** The Evaluate screen. */
    record InEvaluate() implements Place {}
}
