/**
 * Reads bilingual dictionaries and lists of synonyms. Read {@link DictionaryFile} first, which takes a two-column table
 * or, through {@link Dictd}, a FreeDict dictionary. {@link SynonymFile} is independent of both.
 */
@NullMarked
package mostek.formats.dictionaries;

import org.jspecify.annotations.NullMarked;
