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

/** The last few sentences translated in the window, with their latest translations. Only the JavaFX thread uses it. */
public final class RecentTranslations {
    private static final int CAPACITY = 8;

    private final List<Recent> latestFirst = new ArrayList<>();

    /**
     * A sentence and its translation. {@code translator} supplies the engine and switches that made the translation,
     * but over the project's current state.
     */
    public record Recent(String source, String text, Supplier<LineTranslator> translator) {
        /**
         * Translates the sentence again, and returns the result if the decisions made since {@code before} have changed
         * it. For the chart engine, a change that comes only from edited links does not count.
         */
        public Optional<Recent> changedSince(Reviews before, Learning learning) {
            List<Rule> decided = learning.project().items().reviews().changedSince(before);
            if (!new RuleReach(decided, learning.languages().source()).touchesLine(source)) {
                return Optional.empty();
            }
            LineTranslator now = translator.get();
            // The other engines would need retraining with the old decisions, so their stored text is compared.
            String old = now instanceof FullTranslator chart
                    ? chart.with(before, chart.setup().beam()).bestText(source)
                    : text;
            return Optional.of(new Recent(source, now.bestText(source), translator))
                    .filter(again -> !again.text.equals(old));
        }
    }

    /** Adds a sentence, and drops its prefixes, which were translated while it was being typed. */
    public void add(Recent recent) {
        latestFirst.removeIf(old -> recent.source.startsWith(old.source));
        latestFirst.add(0, recent);
        latestFirst
                .subList(Math.min(CAPACITY, latestFirst.size()), latestFirst.size())
                .clear();
    }

    public void update(Recent recent) {
        latestFirst.replaceAll(old -> old.source.equals(recent.source) ? recent : old);
    }

    public List<Recent> all() {
        return List.copyOf(latestFirst);
    }
}
