/** The translation-pattern engine of McTait (2001), which learns from sentence pairs with no links. */
@NullMarked
package mostek.translate.patterns;

import org.jspecify.annotations.NullMarked;
