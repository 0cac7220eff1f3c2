/** Corrections to trees and words, as functions from one value to the next. */
@NullMarked
package mostek.language.editing;

import org.jspecify.annotations.NullMarked;
