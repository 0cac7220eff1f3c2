/**
 * Defines the translation rule, and extracts rules from word-aligned pairs after Jassem and Kowalski (2007). Read
 * {@link Rule} first, then {@link Extractor} for the minimal rules and {@link Cuts} for the larger ones.
 * {@link Reviews} holds the users' decisions on rules, and {@link RuleIndex} is the paper's B-tree of minimal rules.
 * Throughout, a pair is a source sentence with its parsed translation, and a link joins a source word to a target word.
 */
@NullMarked
package mostek.rules;

import org.jspecify.annotations.NullMarked;
