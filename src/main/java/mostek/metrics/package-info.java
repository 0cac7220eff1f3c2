/**
 * Scores of output against references: chrF and BLEU for translations, the error rate of alignments, and attachment
 * scores for parses. {@link Difference} and {@link WordDifferences} show where two sentences differ. Read
 * {@link TranslationScores} first.
 */
@NullMarked
package mostek.metrics;

import org.jspecify.annotations.NullMarked;
