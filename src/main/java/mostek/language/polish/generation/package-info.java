/**
 * Turns a tree of Polish lemmas into a sentence, in a fixed list of passes. Read
 * {@link mostek.language.polish.generation.PolishGrammar#generate} first, which lists them. The passes see only the
 * features of the source words, and take their word lists from {@code pl.lexicon}.
 */
@NullMarked
package mostek.language.polish.generation;

import org.jspecify.annotations.NullMarked;
