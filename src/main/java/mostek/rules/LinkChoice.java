package mostek.rules;

import java.util.BitSet;
import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Tree;

/** Which of a pair's links extraction uses. */
public enum LinkChoice {
    /** Sure links alone. */
    SURE,
    /** Sure links, and each possible link, in source order, that costs no rule-inducing node. */
    HARMLESS;

    public Alignment select(Tree tree, Alignment alignment) {
        if (!alignment.hasPossibleLinks()) {
            return alignment;
        }
        Alignment chosen = alignment.sureOnly();
        if (this == SURE) {
            return chosen;
        }
        for (Link link : alignment.without(Link::sure).links()) {
            Alignment wider = chosen.with(List.of(link));
            BitSet lost = new SpanMasks(tree, chosen).inducingNodes();
            lost.andNot(new SpanMasks(tree, wider).inducingNodes());
            chosen = lost.isEmpty() ? wider : chosen;
        }
        return chosen;
    }
}
