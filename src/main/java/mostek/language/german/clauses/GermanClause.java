package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chunks of one clause, and its links to the other clauses of its sentence. */
final class GermanClause {
    enum Kind {
        MAIN,
        SUBORDINATE,
        RELATIVE,
        INFINITIVE
    }

    final Kind kind;
    final List<Chunk> chunks = new ArrayList<>();
    /** The commas and conjunctions at its edges. */
    final List<Chunk> edges = new ArrayList<>();
    /** The clause that it is embedded in, or for a main clause the one before it. */
    @Nullable
    GermanClause host;
    /** The clause that it is coordinated with, and whose conjunction, subject or auxiliaries it may share. */
    @Nullable
    GermanClause joinedTo;
    /** Whether a subordinate clause fills the position before its finite verb. */
    boolean hasClauseInFront;

    @Nullable
    ClauseWord head;

    @Nullable
    Chunk subject;

    @Nullable
    VerbComplex verb;

    GermanClause(Kind kind, @Nullable GermanClause host) {
        this.kind = kind;
        this.host = host;
    }

    Stream<Chunk> all(Chunk.Kind... kinds) {
        return chunks.stream().filter(chunk -> chunk.is(kinds));
    }

    boolean hasVerb() {
        return all(Chunk.Kind.VERB).findAny().isPresent();
    }

    Optional<ClauseWord> opener() {
        return all(Chunk.Kind.OPENER).findFirst().map(chunk -> chunk.head);
    }

    ClauseWord head() {
        return requireNonNull(head);
    }
}
