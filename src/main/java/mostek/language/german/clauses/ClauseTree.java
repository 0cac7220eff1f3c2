package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.synthesis.MorphFeatures;

/** Attaches the clauses of a sentence to each other, which completes its tree. */
final class ClauseTree {
    private final List<GermanClause> clauses;
    private final List<Chunk> chunks;

    ClauseTree(List<GermanClause> clauses, List<Chunk> chunks) {
        this.clauses = clauses;
        this.chunks = chunks;
    }

    ClauseWord root() {
        // A main clause with no words of its own takes the head of the clause inside it.
        for (GermanClause clause : clauses) {
            if (clause.head == null) {
                clause.head = clauses.stream()
                        .filter(inner -> clause.equals(inner.host) && inner.head != null)
                        .findFirst()
                        .map(GermanClause::head)
                        .orElseGet(() -> clause.edges.isEmpty() ? chunks.get(0).head : clause.edges.get(0).head);
            }
        }
        ClauseWord root = clauses.get(0).head();
        for (GermanClause clause : clauses) {
            ClauseWord head = clause.head();
            GermanClause above = clause.joinedTo != null ? clause.joinedTo : clause.host;
            if (above != null && !head.equals(root) && !head.equals(above.head())) {
                attach(clause, above);
            }
            for (Chunk edge : clause.edges) {
                boolean closes = edge.is(Chunk.Kind.STOP) && edge.start > head.at;
                if (!edge.head.equals(head)) {
                    // The comma after the last of several coordinated verbs is attached to the first.
                    edge.head.attach(
                            closes
                                    ? root
                                    : edge.start > head.at && clause.joinedTo != null
                                            ? firstOf(clause).head()
                                            : head,
                            edge.is(Chunk.Kind.JOINER) ? "cc" : "punct");
                }
            }
            clause.chunks.stream()
                    .limit(1)
                    .filter(chunk -> (chunk.relative != null || chunk.asks) && !chunk.head.equals(head))
                    .forEach(chunk -> chunk.head.flags.add(MorphFeatures.Flag.FRONTED));
        }
        return root;
    }

    private void attach(GermanClause clause, GermanClause above) {
        ClauseWord head = clause.head();
        ClauseWord relative = clause.chunks.isEmpty() ? null : clause.chunks.get(0).relative;
        if (clause.joinedTo != null) {
            head.attach(above.head(), "conj");
        } else if (relative != null && relative.refersTo != null) {
            head.attach(gathered(relative.refersTo, relative.at, above), "acl:relcl");
        } else {
            String opener = clause.opener().map(word -> word.form).orElse("");
            ClauseWord host = above.verb == null || above.verb.complements.isEmpty() || head.at < above.head().at
                    ? above.head()
                    : above.verb.complements.get(above.verb.complements.size() - 1);
            head.attach(
                    host,
                    clause.kind == GermanClause.Kind.MAIN
                            ? "parataxis"
                            : matches(opener, "dass|daß|ob")
                                    ? "ccomp"
                                    : !opener.isEmpty()
                                            ? "advcl"
                                            : clause.kind == GermanClause.Kind.INFINITIVE ? "xcomp" : "ccomp");
        }
    }

    /** Attaches the phrases between a noun and its relative clause to that noun, and returns the noun. */
    private static ClauseWord gathered(ClauseWord noun, int before, GermanClause host) {
        host.all(Chunk.Kind.PREPOSITIONAL)
                .filter(chunk -> chunk.start > noun.at
                        && chunk.start < before
                        && chunk.head.relation.equals("obl")
                        && host.all(Chunk.Kind.VERB)
                                .noneMatch(verb -> verb.start > noun.at && verb.start < chunk.start))
                .forEach(chunk -> chunk.head.attach(noun, "nmod"));
        return noun;
    }

    private static GermanClause firstOf(GermanClause joined) {
        return joined.joinedTo == null ? joined : firstOf(joined.joinedTo);
    }
}
