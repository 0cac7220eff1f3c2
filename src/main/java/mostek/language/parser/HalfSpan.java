package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/**
 * A word with all its dependents on one side, out to {@code edge}.
 *
 * @param relations those of its dependents, as bits
 * @param marker its outermost preposition or subordinating conjunction
 * @param outermost how its last dependent was attached
 */
record HalfSpan(
        WordCandidate head,
        int edge,
        float score,
        long relations,
        @Nullable WordCandidate marker,
        @Nullable Attachment outermost) {

    /** A dependent with both its halves, joined to what its head had before. */
    record Attachment(HalfSpan inner, int relation, HalfSpan left, HalfSpan right) {}

    static HalfSpan bare(WordCandidate word, float score) {
        return new HalfSpan(word, word.position, score, 0, null, null);
    }
}
