/** The Translate screen: a translation, and its assembly step by step. */
@NullMarked
package mostek.ui.translate;

import org.jspecify.annotations.NullMarked;
