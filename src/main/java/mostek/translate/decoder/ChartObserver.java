package mostek.translate.decoder;

import java.util.List;
import mostek.rules.Rule;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.model.Match;

/** Hears of each step of a search, and may stop it by throwing. Batch translation and the debugger differ only in this. */
interface ChartObserver {
    ChartObserver NONE = new ChartObserver() {};

    default void anchored(Match anchor, List<Hypothesis> bestFillers) {}

    default void lookedUp(Match word) {}

    default void abandoned(Match anchor) {}

    default void rejected(Match.Stretch stretch, Rule rule) {}

    default void refused(Match.Stretch stretch, SentenceRules.Refusal refusal) {}

    default void kept(Hypothesis hypothesis) {}

    default void packed(Hypothesis winner, Hypothesis loser) {}

    default void pruned(List<Hypothesis> dropped, int kept) {}
}
