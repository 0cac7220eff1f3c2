/**
 * German as a source language. Read {@link mostek.language.german.German} first. {@code GermanMorphology} finds
 * readings in LanguageTool's dictionary, with OpenNLP's tagger as a hint, and guesses compounds and unlisted words. The
 * sub-package {@code clauses} analyses whole sentences.
 */
@NullMarked
package mostek.language.german;

import org.jspecify.annotations.NullMarked;
