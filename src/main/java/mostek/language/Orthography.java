package mostek.language;

import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/** What a language changes in writing, for the sake of a word's neighbours. */
public interface Orthography {
    Orthography AS_GIVEN = new Orthography() {};

    /** Notes how a sentence of the pairs is written. */
    default void observe(Word[] sentence, StyleCounts habits) {}

    default String quotationMark(String given, boolean closes, StyleCounts habits) {
        return given;
    }

    /** The preposition as it is written before the next word. */
    default String prepositionBefore(String preposition, String next) {
        return preposition;
    }

    /** Whether an ending that a treebank has as a word of its own may be written onto this one. */
    default boolean takesEnding(String word) {
        return false;
    }
}
