/**
 * Reads formatted documents as passages of text, and writes them back with translations in place of that text. Read
 * {@link Document} first: it is the entry point for translating, and {@link DocumentReader} is the one for extracting
 * text to pair. The sub-packages hold the model that all formats share ({@code inline}) and the readers of each family
 * of formats.
 */
@NullMarked
package mostek.documents;

import org.jspecify.annotations.NullMarked;
