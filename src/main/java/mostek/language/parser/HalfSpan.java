package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/**
 * A complete half-span of Eisner's algorithm: a head with all its dependents on one side, out to {@code edge}.
 *
 * @param relations the relations of those dependents, as bits
 * @param marker the outermost preposition or subordinating conjunction among them
 * @param outermost the back-pointer to the dependent that was attached last
 */
record HalfSpan(
        WordCandidate head,
        int edge,
        float score,
        long relations,
        @Nullable WordCandidate marker,
        @Nullable Attachment outermost) {

    /** A dependent with both its halves, attached to {@code inner}, which is its head with the nearer dependents. */
    record Attachment(HalfSpan inner, int relation, HalfSpan left, HalfSpan right) {}

    static HalfSpan bare(WordCandidate word, float score) {
        return new HalfSpan(word, word.position, score, 0, null, null);
    }
}
