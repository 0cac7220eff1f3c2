/** Small tools for words, labels and resource files, of no one language. */
@NullMarked
package mostek.language.text;

import org.jspecify.annotations.NullMarked;
