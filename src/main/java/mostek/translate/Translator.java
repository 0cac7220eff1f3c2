package mostek.translate;

import java.util.List;

/** A translation engine. Implementations may be called from several threads at once. */
public interface Translator {
    /** At least one and at most {@code count} translations of a line, best first, each with different words. */
    List<Translation> translate(String line, int count);

    default String bestText(String line) {
        return translate(line, 1).get(0).text();
    }
}
