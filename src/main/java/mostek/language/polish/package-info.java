/**
 * Polish as a target language. Read {@link mostek.language.polish.Polish} first. {@code PolishMorphology} analyses
 * words and {@code PolishParadigms} inflects them, both from Morfologik's dictionaries, with guessers for unlisted
 * words and aspect partners. The sub-package {@code generation} makes whole sentences.
 */
@NullMarked
package mostek.language.polish;

import org.jspecify.annotations.NullMarked;
