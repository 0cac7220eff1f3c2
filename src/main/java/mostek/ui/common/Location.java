package mostek.ui.common;

import java.util.Optional;
import java.util.Set;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;

/** A target of navigation in the workbench: a screen, and what it shows. Back and Forward keep lists of these. */
public sealed interface Location {
    /** A pair in Align, optionally with one of its rules highlighted and with the link that a word was learned from. */
    record InPair(int pair, Optional<Rule> rule, Optional<Link> link) implements Location {
        public InPair(int pair, Optional<Rule> rule) {
            this(pair, rule, Optional.empty());
        }
    }

    /** A pair in Align, with the cursor on one of its words. */
    record AtWord(int pair, WordRef word) implements Location {}

    /** The list of rules, optionally with one selected. {@code sourced} gives its origins, in case the list lacks it. */
    record InRules(Optional<Rule> rule, Optional<SourcedRule> sourced) implements Location {
        public InRules(Optional<Rule> rule) {
            this(rule, Optional.empty());
        }
    }

    /** The links to check, in Align. */
    record InLinkQueue() implements Location {}

    /** The list of words in Rules. */
    record InWords() implements Location {}

    /** The Translate screen, with a test sentence or as it was left. */
    record InTranslate(Optional<TestSentence> testSentence) implements Location {}

    /** A test sentence, and the pairs that must not be learned from when it is translated. */
    record TestSentence(String source, String reference, Set<Integer> leftOut) {}

    /** The page about the project as a whole. */
    record InProject() implements Location {}

    /** The pairs that wait for a decision after a merge. */
    record InConflicts() implements Location {}

    /** The Document screen, as it was left. */
    record InDocument() implements Location {}

    /** The Evaluate screen. */
    record InEvaluate() implements Location {}
}
