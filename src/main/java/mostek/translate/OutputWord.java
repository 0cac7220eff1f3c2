package mostek.translate;

import mostek.language.synthesis.Word;

/**
 * A target word as an engine hands it to the writer.
 *
 * @param origin the position of the source word that it translates, or -1
 * @param index its position among the engine's words, as in {@link Translation.Written}
 * @param unlinked a rule produced it, though no link ties it to a source word
 */
public record OutputWord(Word word, int origin, int index, boolean unknown, boolean unlinked) {}
