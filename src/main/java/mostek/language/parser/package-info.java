/**
 * One dependency parser for every language, driven by a weighted grammar file as {@code docs/parsing.md} describes.
 * Read {@link mostek.language.parser.Parser} first, then {@code Trait} for what rules can test, and {@code TreeSearch}
 * for Eisner's algorithm. {@code ArcScorer} sums the weights, and {@code Trainer} learns them.
 */
@NullMarked
package mostek.language.parser;

import org.jspecify.annotations.NullMarked;
