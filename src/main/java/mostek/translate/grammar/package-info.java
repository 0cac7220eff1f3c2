/**
 * Supplies the scored translation options for a sentence, from the pairs, dictionaries, guesses, the built-in grammar
 * and users' rules. Read {@link SentenceRules} first: it asks each {@link RuleSource} for a span, and applies the
 * users' reviews. {@link PairScores} and {@link PairExcerpt} extract the rules of the pairs on demand, and
 * {@link RuleInventory} lists the same rules without a sentence. A word's unit is the target words that translate it,
 * and a frame is the preposition and case that a head requires of a dependent phrase, its filler.
 */
@NullMarked
package mostek.translate.grammar;

import org.jspecify.annotations.NullMarked;
