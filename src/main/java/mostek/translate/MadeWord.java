package mostek.translate;

import mostek.language.synthesis.Word;

/**
 * A target word as an engine hands it to the writer.
 *
 * @param origin the position of the source word that it translates, or -1
 * @param index as in {@link Translation.Written}
 */
public record MadeWord(Word word, int origin, int index, boolean unknown) {}
