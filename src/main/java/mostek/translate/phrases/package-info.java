/**
 * The phrase engine of Tambouratzis et al. (2011), PRESEMT, which takes the order of phrases from the pairs and chooses
 * words by a language model. Read {@link PhraseTranslator} first. {@link PhrasingModel} chunks the input, and
 * {@link Structures} finds the most similar sequence of phrases.
 */
@NullMarked
package mostek.translate.phrases;

import org.jspecify.annotations.NullMarked;
