package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.project.learning.Learning;
import mostek.project.trials.RuleReach;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.translate.LineTranslator;
import mostek.translate.decoder.FullTranslator;

/** The last few sentences that were translated in the window, as they last came out. It belongs to the JavaFX thread. */
public final class RecentTranslations {
    private static final int MOST = 8;

    private final List<Recent> latestFirst = new ArrayList<>();

    /** {@code translator} gives the same engine with the same switches, as the project then stands. */
    public record Recent(String source, String text, Supplier<LineTranslator> translator) {
        /** The sentence as it now comes out, if the decisions since then have changed it. A link may have done so too, which does not count. */
        public Optional<Recent> changedSince(Reviews before, Learning learning) {
            List<Rule> decided = learning.project().items().reviews().changedSince(before);
            if (!new RuleReach(decided, learning.languages().source()).touchesLine(source)) {
                return Optional.empty();
            }
            LineTranslator now = translator.get();
            // The other engines would have to be trained again with the old decisions.
            String old = now instanceof FullTranslator chart
                    ? chart.with(before, chart.setup().beam())
                            .translate(source, 1)
                            .get(0)
                            .text()
                    : text;
            return Optional.of(
                            new Recent(source, now.translate(source, 1).get(0).text(), translator))
                    .filter(again -> !again.text.equals(old));
        }
    }

    /** It takes the place of what was only the beginning of it, while it was being typed. */
    public void note(Recent recent) {
        latestFirst.removeIf(old -> recent.source.startsWith(old.source));
        latestFirst.add(0, recent);
        latestFirst
                .subList(Math.min(MOST, latestFirst.size()), latestFirst.size())
                .clear();
    }

    public void update(Recent recent) {
        latestFirst.replaceAll(old -> old.source.equals(recent.source) ? recent : old);
    }

    public List<Recent> all() {
        return List.copyOf(latestFirst);
    }
}
