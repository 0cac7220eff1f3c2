/**
 * Turns a document and its translation into sentence pairs. Start with {@link DocumentPair}, which reads both and keeps the
 * sentences that are in the right language. {@link TablePairer} aligns them into a {@link PairingTable}, which a person
 * corrects through {@link RowCorrections}.
 */
@NullMarked
package mostek.project.pairing;

import org.jspecify.annotations.NullMarked;
