/** One dependency parser for every language, driven by a weighted grammar file. */
@NullMarked
package mostek.language.parser;

import org.jspecify.annotations.NullMarked;
