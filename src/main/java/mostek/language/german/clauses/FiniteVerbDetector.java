package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.synthesis.MorphFeatures;

/** Decides by position whether a main clause's first verb is finite, since many forms are also infinitives or participles. */
final class FiniteVerbDetector {
    private FiniteVerbDetector() {}

    /** Whether the clause is a status message that ends with a participle and has no finite verb: "Test fehlgeschlagen". */
    static boolean isReport(GermanClause clause, List<ClauseWord> verbs) {
        ClauseWord verb = verbs.get(0);
        boolean shares = clause.joinedTo != null
                && clause.joinedTo.verb != null
                && !clause.joinedTo.verb.flags.contains(MorphFeatures.Flag.ELLIPTIC);
        return clause.kind == GermanClause.Kind.MAIN
                && !shares
                && verbs.size() == 1
                && isOnlyParticipleAtEnd(clause, verb)
                && (!verb.canBeFinite()
                        || clause.all(Chunk.Kind.NOMINAL, Chunk.Kind.PRONOUN)
                                .noneMatch(chunk -> chunk.is(Chunk.Kind.PRONOUN)
                                        || (chunk.determiner != null && !chunk.isNegated())));
    }

    private static boolean isOnlyParticipleAtEnd(GermanClause clause, ClauseWord word) {
        return word.can("participle")
                && !word.can("inf")
                && clause.chunks.stream()
                        .dropWhile(chunk -> !chunk.head.equals(word))
                        .skip(1)
                        .allMatch(chunk -> chunk.is(Chunk.Kind.OTHER));
    }

    static boolean isFiniteInFront(GermanClause clause, List<ClauseWord> verbs) {
        ClauseWord first = verbs.get(0);
        boolean last = clause.chunks.stream()
                .dropWhile(chunk -> !chunk.head.equals(first))
                .takeWhile(chunk -> !chunk.is(Chunk.Kind.COMMA))
                .allMatch(chunk -> chunk.is(Chunk.Kind.VERB, Chunk.Kind.OTHER));
        if (!first.canBeFinite() || !last || !first.can("inf", "participle")) {
            return first.canBeFinite();
        }
        if (VerbComplex.canBeAuxiliary(first) && verbs.size() > 1 && !VerbComplex.canBeAuxiliary(verbs.get(1))) {
            return true;
        }
        Chunk front = clause.chunks.get(
                clause.chunks.get(0).is(Chunk.Kind.NOT)
                                && !clause.chunks.get(1).head.equals(first)
                        ? 1
                        : 0);
        GermanClause before = clause.joinedTo;
        if (before != null
                && before.verb != null
                && (!before.verb.auxiliaries.isEmpty()
                        || (before.verb.tense == MorphFeatures.Mode.INFINITIVE && first.can("inf")))
                && !matches(front.head.form, "ich|du|er|wir|man")) {
            return false;
        }
        // A finite verb has only one phrase before it.
        boolean isSecond = clause.chunks.stream()
                .dropWhile(chunk -> !chunk.equals(front))
                .skip(1)
                .takeWhile(chunk -> !chunk.head.equals(first))
                .noneMatch(chunk -> chunk.is(Chunk.Kind.ADVERB, Chunk.Kind.ADJECTIVE, Chunk.Kind.NOT)
                        || (first.can("inf")
                                && chunk.preposition != null
                                && matches(chunk.preposition.form, "mit|nach|vor|beim?")));
        return front.head.equals(first)
                ? before != null
                        || (clause.hasClauseInFront && !(first.can("inf") && clause.chunks.size() == 1))
                        || VerbComplex.canBeAuxiliary(first)
                : isSecond
                        && !first.hasPrefix
                        && front.isNominal()
                        && (front.inflection.meets(first.inflection("fin"))
                                || (verbs.size() > 1
                                        && clause.all(Chunk.Kind.JOINER)
                                                .findAny()
                                                .isPresent()))
                        && (front.determiner != null
                                || front.start < front.head.at
                                || front.is(Chunk.Kind.PRONOUN)
                                || !first.can("inf"));
    }
}
