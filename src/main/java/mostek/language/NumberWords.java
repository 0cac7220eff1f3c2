package mostek.language;

import java.util.List;
import mostek.language.morphology.Inflection;

/** A language's words for small numbers, and the form that a noun takes after a number. */
public interface NumberWords {
    NumberWords NONE = new NumberWords() {};

    /** Returns the value of a lower-cased cardinal such as "drei", or -1 for any other word. */
    default int valueOfCardinal(String word) {
        return -1;
    }

    default int valueOfOrdinal(String word) {
        return -1;
    }

    default boolean isMonth(String word) {
        return false;
    }

    /** Spells a number out, in dictionary forms. The list is empty for a number that must stay in digits. */
    default List<String> cardinal(int value) {
        return List.of();
    }

    default List<String> ordinal(int value) {
        return List.of();
    }

    /** Returns the case and number of a counted noun. {@code role} is the case of the whole phrase. */
    default Inflection ofCounted(int value, String role) {
        return Inflection.ANY;
    }
}
