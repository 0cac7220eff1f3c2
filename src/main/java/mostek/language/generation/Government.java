package mostek.language.generation;

import java.util.List;
import mostek.language.morphology.Inflection;

/**
 * The preposition and case that a verb, noun or adjective requires of a dependent.
 *
 * @param preposition its words, separated by spaces; empty for a bare case
 * @param grammaticalCase one of {@link Inflection#CASES}, or {@link #INFINITIVE}
 */
public record Government(String preposition, String grammaticalCase) {
    /** Takes the place of a case where a source noun is translated by an infinitive, as after "aby". */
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
