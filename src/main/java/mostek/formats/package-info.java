/**
 * Reads and writes corpus files: tokenised text, Penn brackets, CoNLL-U and TIGER-XML here, and tables, word links and
 * dictionaries in the sub-packages. Read {@link TextLines} first, since every reader gets its decoded lines from it,
 * and then {@link SentenceReader}. A fault in a user's file is always an {@link InputException}.
 */
@NullMarked
package mostek.formats;

import org.jspecify.annotations.NullMarked;
