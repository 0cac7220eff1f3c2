package mostek.ui.align;

import java.util.List;
import mostek.corpus.Link;
import mostek.rules.Rule;

/**
 * A rule of the open pair, with its reduced subgraph and its colour. It stays equal for as long as the rule stays the
 * same, so the views redraw only what a link changed.
 *
 * @param nodes the tree nodes that the rule holds, its root first; none for a discard rule
 * @param words the source words of its input
 */
record ShownRule(Rule rule, List<Link> links, List<Integer> nodes, List<Integer> words, int colour, boolean teaches) {
    ShownRule(Rule rule, List<Link> links, List<Integer> nodes, List<Integer> words, int colour) {
        this(rule, links, nodes, words, colour, RuleExplanation.teaches(rule));
    }

    String colourStyle() {
        return teaches ? "colour-" + colour : "colour-none";
    }
}
