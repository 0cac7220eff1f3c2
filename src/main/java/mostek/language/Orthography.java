package mostek.language;

import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/** A language's quotation marks, and its spellings that depend on a neighbouring word. */
public interface Orthography {
    Orthography AS_GIVEN = new Orthography() {};

    /** Counts the typographic choices in one target sentence of the training pairs. */
    default void observe(Word[] sentence, StyleCounts counts) {}

    default String quotationMark(String given, boolean closes, StyleCounts counts) {
        return given;
    }

    /** The preposition as it is written before the next word. */
    default String prepositionBefore(String preposition, String next) {
        return preposition;
    }

    /** Whether a clitic that treebanks split off, such as the "em" of "zrobiłem", may be joined to this word. */
    default boolean takesEnding(String word) {
        return false;
    }
}
