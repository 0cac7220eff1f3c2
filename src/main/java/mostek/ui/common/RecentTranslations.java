package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mostek.translate.LineTranslator;

/** The last few sentences that were translated in the window, as they last came out. It belongs to the JavaFX thread. */
public final class RecentTranslations {
    private static final int MOST = 8;

    private final List<Recent> latestFirst = new ArrayList<>();

    /** {@code translator} gives the same engine with the same switches, as the project then stands. */
    public record Recent(String source, String text, Supplier<LineTranslator> translator) {
        public Recent again() {
            return new Recent(
                    source, translator.get().translate(source, 1).get(0).text(), translator);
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
