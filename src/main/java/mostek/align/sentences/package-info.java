/**
 * Sentence alignment: it pairs the sentences of a document with those of its translation. Read {@link SentenceAligner}
 * first. It runs the dynamic programming of {@link PairingPaths} inside a {@link Band}, with scores from
 * {@link ShapeEvidence} and {@link WordEvidence}, and returns a list of {@link Bead}s.
 */
@NullMarked
package mostek.align.sentences;

import org.jspecify.annotations.NullMarked;
