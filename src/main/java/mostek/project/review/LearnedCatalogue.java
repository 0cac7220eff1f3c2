package mostek.project.review;

import java.util.List;
import java.util.Set;
import mostek.project.learning.Learning;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;

/** Lists what the pattern, example or phrase engine has learned. A decision on a rule leaves the list as it is. */
public final class LearnedCatalogue {
    private final Learning learning;
    private List<Object> from = List.of();
    private RuleCatalogue.Listing latest = new RuleCatalogue.Listing(List.of(), 0, 0);

    public LearnedCatalogue(Learning learning) {
        this.learning = learning;
    }

    public synchronized RuleCatalogue.Listing listing(Engine kind, PatternOptions options) {
        List<Object> now = List.of(kind, options, List.copyOf(learning.project().pairs()));
        if (!now.equals(from)) {
            latest = new RuleCatalogue.Listing(
                    learning.translators().stepTranslator(kind, options, Set.of()).learned().stream()
                            .map(RuleEntry::of)
                            .toList(),
                    0,
                    0);
            from = now;
        }
        return latest;
    }
}
