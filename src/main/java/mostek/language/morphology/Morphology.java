package mostek.language.morphology;

import java.util.List;
import java.util.Optional;

/** Finds the readings of words in one language. Implementations may be called from several threads at once. */
public interface Morphology {
    /**
     * The readings of a word in its sentence.
     *
     * @param readings at least one reading, the likeliest first
     * @param hint the part of speech that a tagger chose, or an empty string
     */
    record Options(List<Reading> readings, String hint) {}

    List<Options> analyse(List<String> words);

    Lexicon lexicon();

    /** Returns the last part of a compound as it is written, or the whole word if it is no compound. */
    default String lastPartOf(String word) {
        return word;
    }

    /** Joins a separable prefix to a verb, as in "ab" and "ziehen", if the result is a known verb. */
    default Optional<String> withPrefix(String prefix, String verb) {
        return Optional.empty();
    }

    /** Whether the word is a noun only as any adjective can be, as "Neue" is. "Ebene" is a noun in its own right. */
    default boolean isNominalisedAdjective(String word) {
        return false;
    }
}
