package mostek.language.generation;

import java.util.List;
import mostek.language.morphology.Inflection;

/**
 * What a verb, noun or preposition demands of its filler.
 *
 * @param preposition its words, parted by spaces; empty for a bare case
 * @param grammaticalCase one of {@link Inflection#CASES}, or {@link #INFINITIVE}
 */
public record Government(String preposition, String grammaticalCase) {
    /** Stands in place of a case where a noun of the source is to be a verb, as after "aby". */
    public static final String INFINITIVE = "inf";

    /** Reads "za pomocą gen" or "ins". */
    public static Government parse(String text) {
        int cut = text.lastIndexOf(' ');
        return new Government(text.substring(0, Math.max(0, cut)), text.substring(cut + 1));
    }

    public boolean isBare() {
        return preposition.isEmpty();
    }

    public List<String> words() {
        return isBare() ? List.of() : List.of(preposition.split(" "));
    }
}
