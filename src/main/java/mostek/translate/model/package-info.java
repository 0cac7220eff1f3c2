/**
 * Holds what the chart engine learns from the pairs: an index of source words, lexical and reordering tables, frames,
 * language models and the translation memory. There is no rule table: rules are extracted on demand from an
 * {@link Example}, which is one aligned pair. Read {@link TranslationModel} first, then {@link AnchorMatch} for how a
 * sentence is looked up, and {@link ModelBuilder} for training. {@link ScoreFeature} lists the features of the
 * log-linear score.
 */
@NullMarked
package mostek.translate.model;

import org.jspecify.annotations.NullMarked;
