package mostek.language.morphology;

import java.util.List;
import java.util.Optional;

/** Finds the readings of words in one language. Implementations may be called from several threads at once. */
public interface Morphology {
    /**
     * The readings of a word in its sentence.
     *
     * @param readings at least one, the likeliest first
     * @param hint the part of speech that a tagger chose, or nothing
     */
    record Options(List<Reading> readings, String hint) {}

    List<Options> analyse(List<String> words);

    Lexicon lexicon();

    /** The last part of a compound, as it is written; the word itself if it is none. */
    default String lastPartOf(String word) {
        return word;
    }

    /** The verb that a detached prefix makes with another, if there is one. */
    default Optional<String> withPrefix(String prefix, String verb) {
        return Optional.empty();
    }
}
