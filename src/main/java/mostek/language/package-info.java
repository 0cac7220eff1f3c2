/**
 * The {@link mostek.language.Language} interface, behind which all knowledge of German and Polish lies, and the tools
 * that every language shares: the tokeniser, the bilingual dictionary, the n-gram model and phrase trees. Read
 * {@code Language} first. The sub-packages {@code german} and {@code polish} implement it, and neither knows the other.
 */
@NullMarked
package mostek.language;

import org.jspecify.annotations.NullMarked;
