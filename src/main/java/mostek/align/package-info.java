/**
 * Word alignment: it suggests links between the words of a pair, and finds links that are probably wrong or missing.
 * Read {@link Suggester} first. It combines {@link CorpusStatistics}, dictionaries and spelling ({@link Bitext}) and
 * annotators' decisions ({@link LinkMemory}) in a logistic regression. The package also orders the pairs to annotate,
 * and measures agreement between annotators.
 */
@NullMarked
package mostek.align;

import org.jspecify.annotations.NullMarked;
