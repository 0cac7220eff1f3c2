/** Dictionaries and lists of synonyms. */
@NullMarked
package mostek.formats.dictionaries;

import org.jspecify.annotations.NullMarked;
