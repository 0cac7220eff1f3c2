/**
 * The translation-pattern engine of McTait (2001), which learns from sentence pairs with no links. A pattern is a pair
 * of sentences with variables, drawn from word sets that occur in exactly the same pairs. Read
 * {@link PatternTranslator} first for translation, and {@link PatternBase} for extraction.
 */
@NullMarked
package mostek.translate.patterns;

import org.jspecify.annotations.NullMarked;
