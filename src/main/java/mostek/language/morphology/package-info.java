/**
 * Morphological analysis, in terms that all languages share. Read {@link mostek.language.morphology.Reading} first: it
 * is one analysis of a word form, with its cases, numbers and genders in an {@code Inflection}. A language's
 * {@code Morphology} finds readings in a Morfologik {@code WordList}, and corrects them by its {@code Lexicon}.
 */
@NullMarked
package mostek.language.morphology;

import org.jspecify.annotations.NullMarked;
