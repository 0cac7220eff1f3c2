package mostek.language.parser;

import java.util.List;
import java.util.stream.IntStream;

/** The traits of a dependent's whole phrase, read from its two halves. */
final class PhraseTraits {
    private static final List<String> ROLES =
            List.of("none", "comma", "stop", "colon", "dash", "open", "close", "quote", "unquote", "slash");
    private static final List<String> COUNTS = List.of("0", "1", "2");

    private final Grammar grammar;
    private final int[] roles;
    private final boolean[] relative;

    PhraseTraits(Surface surface, Grammar grammar) {
        this.grammar = grammar;
        roles = IntStream.range(0, surface.size())
                .map(i -> Math.max(0, ROLES.indexOf(surface.looks(i))))
                .toArray();
        relative = new boolean[surface.size()];
        IntStream.range(0, surface.size()).forEach(i -> relative[i] = surface.opensWithRelative(i));
    }

    /** Equal for two phrases of a word exactly when {@link #describe} tells the same of them. */
    long signature(Half left, Half right) {
        long both = left.relations() | right.relations();
        long signature = left.marker() == null ? 0 : left.marker().index + 1;
        signature = signature << 8 | edgeRole(left) << 4 | edgeRole(right);
        signature = signature << 4 | sides(left, right, grammar.subjects) << 2 | sides(left, right, grammar.objects);
        return signature << 6
                | (relative[left.edge()] ? 1 : 0)
                | ((left.relations() & grammar.conjunctions) != 0 ? 2 : 0)
                | ((both & grammar.helpers) != 0 ? 4 : 0)
                | ((both & grammar.determiners) != 0 ? 8 : 0)
                | ((both & grammar.numerals) != 0 ? 16 : 0)
                | (both == 0 ? 32 : 0);
    }

    private int edgeRole(Half half) {
        Half.Attachment outermost = half.outermost();
        return outermost != null && (grammar.punctuation >> outermost.relation() & 1) != 0 ? roles[half.edge()] : 0;
    }

    private static int sides(Half left, Half right, long relations) {
        return ((left.relations() & relations) == 0 ? 0 : 1) + ((right.relations() & relations) == 0 ? 0 : 1);
    }

    void describe(Candidate head, Half left, Half right, Facts facts) {
        long both = left.relations() | right.relations();
        Candidate marker = left.marker();
        facts.set(Trait.MARKER, marker == null ? "none" : marker.trait(Trait.WORD));
        facts.set(Trait.MARKED, marker == null ? "no" : marker.reading.kind());
        facts.set(
                Trait.GOVERNED,
                Trait.yesNo(head.governs.contains(
                        marker == null ? left.head().trait(Trait.CASE) : marker.reading.lemma())));
        facts.set(Trait.OPENER, ROLES.get(edgeRole(left)));
        facts.set(Trait.CLOSER, ROLES.get(edgeRole(right)));
        facts.set(Trait.JOINED, Trait.yesNo((left.relations() & grammar.conjunctions) != 0));
        facts.set(Trait.RELATIVE, Trait.yesNo(relative[left.edge()]));
        facts.set(Trait.HELPED, Trait.yesNo((both & grammar.helpers) != 0));
        facts.set(Trait.SUBJECTS, COUNTS.get(sides(left, right, grammar.subjects)));
        facts.set(Trait.OBJECTS, COUNTS.get(sides(left, right, grammar.objects)));
        facts.set(Trait.DETERMINED, Trait.yesNo((both & grammar.determiners) != 0));
        facts.set(Trait.COUNTED, Trait.yesNo((both & grammar.numerals) != 0));
        facts.set(Trait.ALONE, Trait.yesNo(both == 0));
    }
}
