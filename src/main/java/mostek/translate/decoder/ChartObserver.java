package mostek.translate.decoder;

import java.util.List;
import mostek.corpus.Span;
import mostek.rules.Rule;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.model.AnchorMatch;

/** Is notified of each step of a search, and may stop it by throwing. Batch translation and the debugger differ only in this. */
interface ChartObserver {
    ChartObserver NONE = new ChartObserver() {};

    default void anchored(AnchorMatch anchor, List<Hypothesis> bestFillers) {}

    default void lookedUp(AnchorMatch word) {}

    default void abandoned(AnchorMatch anchor) {}

    default void rejected(Span stretch, Rule rule) {}

    default void refused(Span stretch, SentenceRules.Refusal refusal) {}

    default void kept(Hypothesis hypothesis) {}

    default void packed(Hypothesis winner, Hypothesis loser) {}

    default void pruned(List<Hypothesis> dropped, int kept) {}
}
