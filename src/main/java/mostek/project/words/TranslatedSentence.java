package mostek.project.words;

import java.util.List;
import mostek.translate.doubt.WordUse;

/**
 * A sentence with what became of each of its content words.
 *
 * @param settled whether the translation comes from the translation memory, so that no answer would change it
 */
public record TranslatedSentence(String source, List<WordUse> words, boolean settled) {}
