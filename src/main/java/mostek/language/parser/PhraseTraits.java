package mostek.language.parser;

import java.util.stream.IntStream;

/** The traits of a dependent's whole phrase, read from its two halves. */
final class PhraseTraits {
    private final Grammar grammar;
    private final int[] roles;
    private final boolean[] relative;

    PhraseTraits(SurfaceFeatures surface, Grammar grammar) {
        this.grammar = grammar;
        roles = IntStream.range(0, surface.size())
                .map(i -> Math.max(0, Trait.OPENER.answers.indexOf(surface.looks(i))))
                .toArray();
        relative = new boolean[surface.size()];
        IntStream.range(0, surface.size()).forEach(i -> relative[i] = surface.opensWithRelative(i));
    }

    /** Packs the phrase's traits as in {@link ArcFacts#arc}, except for its marker and whether the head governs that. */
    long of(HalfSpan left, HalfSpan right) {
        long both = left.relations() | right.relations();
        return Trait.OPENER.bits(edgeRole(left))
                | Trait.CLOSER.bits(edgeRole(right))
                | Trait.JOINED.bits((left.relations() & grammar.conjunctions) != 0)
                | Trait.RELATIVE.bits(relative[left.edge()])
                | Trait.HELPED.bits((both & grammar.auxiliaries) != 0)
                | Trait.SUBJECTS.bits(sides(left, right, grammar.subjects))
                | Trait.OBJECTS.bits(sides(left, right, grammar.objects))
                | Trait.DETERMINED.bits((both & grammar.determiners) != 0)
                | Trait.COUNTED.bits((both & grammar.numerals) != 0)
                | Trait.ALONE.bits(both == 0);
    }

    private int edgeRole(HalfSpan half) {
        HalfSpan.Attachment outermost = half.outermost();
        return outermost != null && (grammar.punctuation >> outermost.relation() & 1) != 0 ? roles[half.edge()] : 0;
    }

    private static int sides(HalfSpan left, HalfSpan right, long relations) {
        return ((left.relations() & relations) == 0 ? 0 : 1) + ((right.relations() & relations) == 0 ? 0 : 1);
    }

    static long governed(WordCandidate head, HalfSpan left) {
        WordCandidate marker = left.marker();
        return Trait.GOVERNED.bits(
                head.governs.contains(marker == null ? left.head().trait(Trait.CASE) : marker.reading.lemma()));
    }
}
