package mostek.language;

import java.util.List;
import mostek.language.morphology.Inflection;

/** A language's words for small numbers, and what a number asks of the noun that it counts. */
public interface NumberWords {
    NumberWords NONE = new NumberWords() {};

    /** The value of a lower-cased word, or -1. */
    default int valueOfCardinal(String word) {
        return -1;
    }

    default int valueOfOrdinal(String word) {
        return -1;
    }

    default boolean isMonth(String word) {
        return false;
    }

    /** In the dictionary form; none where the number is written in digits. */
    default List<String> cardinal(int value) {
        return List.of();
    }

    default List<String> ordinal(int value) {
        return List.of();
    }

    /** The form of a counted noun. {@code role} is the case of the whole. */
    default Inflection ofCounted(int value, String role) {
        return Inflection.ANY;
    }
}
