package mostek.translate;

import mostek.language.synthesis.Word;

/**
 * A target word as an engine hands it to the writer.
 *
 * @param origin the position of the source word that it translates, or -1
 * @param index as in {@link Translation.Written}
 * @param unlinked a rule took it along, though no link ties it to a source word
 */
public record OutputWord(Word word, int origin, int index, boolean unknown, boolean unlinked) {}
