/**
 * The words on both sides of a translation, and the generation of word forms. A {@code SourceWord} carries
 * {@code MorphFeatures}, which say what form its translation needs. A target {@code Word} is made and inflected by
 * {@link mostek.language.synthesis.Synthesis}, which is the class to read first.
 */
@NullMarked
package mostek.language.synthesis;

import org.jspecify.annotations.NullMarked;
