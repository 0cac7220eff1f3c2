package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/**
 * A word with all its dependents on one side, out to {@code edge}.
 *
 * @param relations those of its dependents, as bits
 * @param marker its outermost preposition or subordinating conjunction
 * @param outermost how its last dependent was attached
 */
record Half(
        Candidate head,
        int edge,
        float score,
        long relations,
        @Nullable Candidate marker,
        @Nullable Attachment outermost) {

    /** A dependent with both its halves, joined to what its head had before. */
    record Attachment(Half inner, int relation, Half left, Half right) {}

    static Half bare(Candidate word, float score) {
        return new Half(word, word.position, score, 0, null, null);
    }
}
