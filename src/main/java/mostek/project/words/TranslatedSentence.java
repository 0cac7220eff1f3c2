package mostek.project.words;

import java.util.List;
import mostek.translate.doubt.WordUse;

/**
 * A sentence with what became of each of its content words.
 *
 * @param settled a pair or a person has given its translation, so no answer would change it
 */
public record TranslatedSentence(String source, List<WordUse> words, boolean settled) {}
