package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Assigns the chunks of a sentence to its clauses. German sets every subordinate clause off by commas and ends it with
 * its verb, so each segment between commas either opens a clause or continues an unfinished one.
 */
final class ClauseSegmenter {
    private final List<GermanClause> clauses = new ArrayList<>();
    /** The clauses that may still be continued, the innermost first. */
    private final Deque<GermanClause> open = new ArrayDeque<>();

    private final List<Chunk> pending = new ArrayList<>();
    private @Nullable GermanClause lastMain;

    private ClauseSegmenter() {}

    static List<GermanClause> clausesOf(List<Chunk> chunks) {
        findListedParticiples(chunks);
        SharedVerbs.completePrefixes(chunks);
        ClauseSegmenter segmenter = new ClauseSegmenter();
        List<Chunk> segment = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (chunk.is(Chunk.Kind.COMMA, Chunk.Kind.STOP)
                    || (chunk.is(Chunk.Kind.OPENER)
                            && segment.stream()
                                    .anyMatch(each ->
                                            !each.is(Chunk.Kind.JOINER, Chunk.Kind.ADVERB, Chunk.Kind.OPENER)))) {
                segmenter.take(segment);
                segment = new ArrayList<>();
            }
            (chunk.is(Chunk.Kind.COMMA, Chunk.Kind.STOP) ? segmenter.pending : segment).add(chunk);
        }
        segmenter.take(segment);
        if (segmenter.lastMain == null) {
            segmenter.begin(GermanClause.Kind.MAIN, null);
        }
        requireNonNull(segmenter.lastMain).edges.addAll(segmenter.pending);
        return segmenter.clauses;
    }

    /** Reads each participle of a list before an auxiliary as a verb: "geändert, verschoben oder gelöscht werden". */
    private static void findListedParticiples(List<Chunk> chunks) {
        for (int auxiliary = 1; auxiliary < chunks.size(); auxiliary++) {
            boolean goesOn = isVerb(chunks.get(auxiliary))
                    && matches(chunks.get(auxiliary).head.form, "werden|wird|wurden?|worden");
            for (int at = auxiliary - 1;
                    goesOn
                            && at >= 0
                            && chunks.get(at).is(Chunk.Kind.ADJECTIVE, Chunk.Kind.VERB)
                            && chunks.get(at).head.can("participle")
                            && !chunks.get(at).head.opens;
                    at -= 2) {
                chunks.get(at).kind = Chunk.Kind.VERB;
                goesOn = at > 0 && chunks.get(at - 1).is(Chunk.Kind.COMMA, Chunk.Kind.JOINER);
            }
        }
    }

    private static boolean isVerb(Chunk chunk) {
        return chunk.is(Chunk.Kind.VERB);
    }

    /** Assigns one segment, first splitting it at each conjunction that has a verb on both sides. */
    private void take(List<Chunk> segment) {
        if (pending.stream().anyMatch(mark -> mark.is(Chunk.Kind.STOP)) && !segment.isEmpty()) {
            open.clear();
        }
        findHiddenVerb(segment);
        int start = 0;
        for (int at = 1; at <= segment.size(); at++) {
            if (at == segment.size() || separatesClauses(segment, start, at)) {
                place(new ArrayList<>(segment.subList(start, at)), at < segment.size());
                start = at;
            }
        }
    }

    private boolean separatesClauses(List<Chunk> segment, int start, int at) {
        if (!segment.get(at).is(Chunk.Kind.JOINER)) {
            return false;
        }
        Chunk before = segment.get(at - 1);
        List<Chunk> right = segment.subList(at + 1, segment.size());
        List<Chunk> next =
                right.stream().takeWhile(chunk -> !chunk.is(Chunk.Kind.JOINER)).toList();
        if (before.is(Chunk.Kind.ADJECTIVE)
                && before.head.can("participle")
                && next.stream().anyMatch(chunk -> isVerb(chunk) && chunk.head.can("participle"))) {
            before.kind = Chunk.Kind.VERB;
        }
        boolean closed =
                before.is(Chunk.Kind.VERB, Chunk.Kind.PREFIX) && (at - start > 1 || !open.isEmpty() || !next.isEmpty());
        boolean begins = !next.isEmpty()
                && (next.get(0).is(Chunk.Kind.OPENER)
                        || IntStream.range(0, Math.min(next.size(), 3))
                                .anyMatch(i -> isVerb(next.get(i))
                                        && next.get(i).head.canBeFinite()
                                        && (i == 0
                                                || i + 1 < next.size()
                                                || !next.get(i).head.can("inf", "participle"))
                                        && (i + 1 == next.size()
                                                || !isVerb(next.get(i + 1))
                                                || (i == 0 && !next.get(0).head.can("inf", "participle")))));
        return right.stream().anyMatch(ClauseSegmenter::isVerb)
                && segment.subList(start, at).stream().anyMatch(chunk -> chunk.is(Chunk.Kind.VERB, Chunk.Kind.PREFIX))
                && (closed || begins);
    }

    /** If a segment has no verb, looks for a mistagged one in the position where a verb should stand. */
    private void findHiddenVerb(List<Chunk> segment) {
        if (segment.isEmpty() || segment.stream().anyMatch(ClauseSegmenter::isVerb)) {
            return;
        }
        Chunk first = segment.get(0);
        boolean subordinate = first.is(Chunk.Kind.OPENER) || first.relative != null;
        Chunk candidate = subordinate
                ? segment.get(segment.size() - 1)
                : first.isNominal()
                                && segment.size() > 1
                                && !(first.head.opens
                                        && first.head.can("imper")
                                        && (!first.head.can("noun", "name")
                                                || isObject(segment.get(1))
                                                || segment.get(1).is(Chunk.Kind.PRONOUN)))
                        ? segment.get(1)
                        : first;
        boolean fits = candidate.end == candidate.start + 1
                && candidate.head.canBeFinite()
                && !candidate.head.can("pron", "art")
                && (!candidate.head.can("participle")
                        || (candidate.head.opens && segment.size() > 1 && isObject(segment.get(1))))
                && (!candidate.head.can("noun")
                        || (candidate.head.opens
                                && segment.size() > 1
                                && (segment.get(1).is(Chunk.Kind.PRONOUN, Chunk.Kind.NOT) || isObject(segment.get(1)))))
                && !candidate.head.form.equals("bitte");
        if (fits && (subordinate || !candidate.equals(first) || (first.head.opens && segment.size() > 1))) {
            candidate.kind = Chunk.Kind.VERB;
        }
    }

    private static boolean isObject(Chunk chunk) {
        return chunk.is(Chunk.Kind.NOMINAL) && chunk.determiner != null && chunk.canBe("acc");
    }

    private GermanClause begin(GermanClause.Kind kind, @Nullable GermanClause host) {
        GermanClause clause = new GermanClause(kind, kind == GermanClause.Kind.MAIN ? lastMain : host);
        clauses.add(clause);
        open.push(clause);
        lastMain = kind == GermanClause.Kind.MAIN ? clause : lastMain;
        return clause;
    }

    private static Optional<GermanClause.Kind> opening(List<Chunk> part) {
        if (part.isEmpty()) {
            return Optional.empty();
        }
        Chunk first = part.get(0);
        List<Chunk> verbs = part.stream().filter(ClauseSegmenter::isVerb).toList();
        boolean verbFinal = !verbs.isEmpty()
                && part.subList(part.indexOf(verbs.get(0)), part.size()).stream()
                        .allMatch(chunk -> chunk.is(Chunk.Kind.VERB, Chunk.Kind.ZU, Chunk.Kind.OTHER)
                                || (chunk.preposition != null && chunk.preposition.can("as")));
        boolean infinitive = IntStream.range(0, part.size())
                .anyMatch(i -> part.get(i).is(Chunk.Kind.ZU)
                        || (isVerb(part.get(i)) && part.get(i).head.can("zuinf")));
        if (part.stream().limit(2).anyMatch(chunk -> chunk.is(Chunk.Kind.OPENER))) {
            return Optional.of(
                    part.stream().limit(2).anyMatch(chunk -> matches(chunk.head.form, "um|ohne|anstatt|statt"))
                            ? GermanClause.Kind.INFINITIVE
                            : GermanClause.Kind.SUBORDINATE);
        }
        if (first.relative != null) {
            return Optional.of(GermanClause.Kind.RELATIVE);
        }
        if (first.asks && verbFinal && (!first.head.opens || part.indexOf(verbs.get(0)) > 1) && !infinitive) {
            return Optional.of(GermanClause.Kind.SUBORDINATE);
        }
        return Optional.of(GermanClause.Kind.INFINITIVE)
                .filter(any -> infinitive
                        && verbFinal
                        && (!verbs.get(0).head.can("fin") || verbs.get(0).head.can("inf", "participle")));
    }

    /** Adds a part of a segment to a new or an open clause. {@code listed} says that a conjunction and another verb follow. */
    private void place(List<Chunk> part, boolean listed) {
        if (part.isEmpty()) {
            return;
        }
        boolean joined = part.get(0).is(Chunk.Kind.JOINER)
                && part.size() > 1
                && part.stream().anyMatch(ClauseSegmenter::isVerb);
        if (joined) {
            pending.add(part.remove(0));
        }
        Optional<GermanClause.Kind> kind = opening(part);
        GermanClause inner = open.peek();
        if (inner != null
                && inner.kind == GermanClause.Kind.RELATIVE
                && inner.hasVerb()
                && kind.equals(Optional.of(GermanClause.Kind.INFINITIVE))
                && !joined
                && inner.host != null
                && inner.host.kind == GermanClause.Kind.INFINITIVE
                && !inner.host.hasVerb()) {
            // The relative clause is nested in an infinitive clause, which now continues.
            open.pop().edges.addAll(pending);
            pending.clear();
        }
        GermanClause top = open.peek();
        boolean waiting = top != null && top.kind != GermanClause.Kind.MAIN && !top.hasVerb();
        boolean bare = kind.equals(Optional.of(GermanClause.Kind.INFINITIVE))
                && part.stream().noneMatch(chunk -> chunk.is(Chunk.Kind.OPENER));
        GermanClause clause;
        if (top != null
                && waiting
                && (kind.isEmpty() || (bare && top.kind == GermanClause.Kind.INFINITIVE))
                && !startsWithFinite(part)) {
            clause = extend(top);
        } else if (top != null && (kind.isEmpty() || bare) && sharesWith(top, part, joined, bare, listed)) {
            open.pop();
            clause = begin(top.kind, top.host);
            lastMain = top.kind == GermanClause.Kind.MAIN ? clause.host : lastMain;
            clause.joinedTo = top;
        } else if (kind.isPresent()) {
            GermanClause host = top == null || (joined && top.kind == GermanClause.Kind.MAIN && top.hasVerb() && !bare)
                    ? begin(GermanClause.Kind.MAIN, null)
                    : top;
            host.hasClauseInFront |= !host.hasVerb();
            clause = begin(kind.get(), host);
        } else {
            clause = resumed(part, joined);
        }
        clause.edges.addAll(pending);
        pending.clear();
        clause.chunks.addAll(part);
    }

    private static boolean startsWithFinite(List<Chunk> part) {
        return part.size() > 1
                && isVerb(part.get(0))
                && part.get(0).head.canBeFinite()
                && !part.get(1).is(Chunk.Kind.VERB, Chunk.Kind.OTHER);
    }

    /** Whether the part only coordinates another verb with those of a verb-final clause. */
    private static boolean sharesWith(
            GermanClause top, List<Chunk> part, boolean joined, boolean infinitive, boolean listed) {
        if (top.chunks.isEmpty()
                || !isVerb(part.get(part.size() - 1))
                || part.stream()
                        .dropWhile(chunk -> !isVerb(chunk))
                        .anyMatch(chunk -> !chunk.is(Chunk.Kind.VERB, Chunk.Kind.ZU))) {
            return false;
        }
        Chunk last = top.chunks.get(top.chunks.size() - 1);
        ClauseWord own =
                part.stream().filter(ClauseSegmenter::isVerb).findFirst().orElseThrow().head;
        if (top.kind != GermanClause.Kind.MAIN) {
            return isVerb(last)
                    && (infinitive
                            ? (joined
                                            || (listed
                                                    && top.all(Chunk.Kind.NOMINAL)
                                                            .findAny()
                                                            .isPresent()))
                                    && top.kind == GermanClause.Kind.INFINITIVE
                            : top.kind != GermanClause.Kind.INFINITIVE
                                    && (joined
                                            || (own.can("inf", "participle")
                                                    && last.head.can("inf", "participle")
                                                    && (part.size() == 1
                                                            || !last.head.can("fin")
                                                            || (listed && top.host != null && top.host.hasVerb())))));
        }
        return !infinitive
                && isVerb(last)
                && (top.all(Chunk.Kind.VERB).count() > 1
                        || (part.size() == 1 && isWithoutFinite(top.chunks))
                        || (top.joinedTo != null && top.chunks.size() == 1))
                && own.can("inf", "participle")
                && (joined
                        || part.size() == 1
                        || (last.head.can("inf")
                                && own.can("inf")
                                && !isVerb(part.get(0))
                                && part.stream().noneMatch(chunk -> matches(chunk.head.form, "sie|wir"))));
    }

    /** Whether the part is a whole message or instruction with no finite verb, such as "Deckel geöffnet". */
    private static boolean isWithoutFinite(List<Chunk> part) {
        Chunk last = part.isEmpty() ? null : part.get(part.size() - 1);
        return part.size() > 1
                && last != null
                && last.is(Chunk.Kind.VERB, Chunk.Kind.ADJECTIVE)
                && last.head.can("inf", "participle")
                && part.stream()
                        .filter(chunk -> !chunk.equals(last))
                        .noneMatch(chunk -> chunk.is(Chunk.Kind.VERB, Chunk.Kind.ZU));
    }

    /** Whether the clause is a complete verbless message, such as "Sensor nicht bereit", which takes no verb after its comma. */
    private static boolean isMessage(GermanClause clause) {
        List<Chunk> chunks = clause.chunks;
        return clause.kind == GermanClause.Kind.MAIN
                && !clause.hasVerb()
                && chunks.size() > 1
                && chunks.get(0).is(Chunk.Kind.NOMINAL)
                && (chunks.get(chunks.size() - 1).is(Chunk.Kind.ADJECTIVE, Chunk.Kind.PREFIX)
                        || (chunks.get(chunks.size() - 2).is(Chunk.Kind.NOT)
                                && !chunks.get(chunks.size() - 1).isNominal()));
    }

    /** Whether the clause is a complete verb-first condition, such as "Ist der Akku leer". */
    private static boolean isCondition(GermanClause clause) {
        List<Chunk> chunks = clause.chunks;
        return clause.kind == GermanClause.Kind.MAIN
                && chunks.size() > 2
                && isVerb(chunks.get(0))
                && !chunks.get(1).head.isPolite()
                && chunks.get(0).head.can("fin")
                && (!VerbComplex.awaitsVerb(clause)
                        || chunks.get(chunks.size() - 1).is(Chunk.Kind.ADJECTIVE, Chunk.Kind.PREFIX, Chunk.Kind.VERB));
    }

    /** Continues a clause, and makes the pending punctuation a part of it. */
    private GermanClause extend(GermanClause clause) {
        clause.chunks.addAll(pending);
        pending.clear();
        return clause;
    }

    private GermanClause resumed(List<Chunk> part, boolean joined) {
        GermanClause inner = open.peek();
        while (open.size() > 1
                && requireNonNull(open.peek()).kind != GermanClause.Kind.MAIN
                && requireNonNull(open.peek()).hasVerb()) {
            open.pop();
        }
        GermanClause top = open.peek();
        Optional<Chunk> verb = part.stream().filter(ClauseSegmenter::isVerb).findFirst();
        boolean finite = verb.filter(chunk -> chunk.head.canBeFinite()
                        && (!chunk.head.can("inf", "participle")
                                || part.subList(part.indexOf(chunk), part.size()).stream()
                                        .anyMatch(after -> !after.is(Chunk.Kind.VERB, Chunk.Kind.OTHER))
                                || (top != null && !VerbComplex.awaitsVerb(top))))
                .isPresent();
        if (top == null
                || (finite && top.hasVerb())
                || ((isMessage(top)
                                || (!top.chunks.isEmpty()
                                        && top.chunks.get(0).asks
                                        && top.chunks.get(0).is(Chunk.Kind.ADJECTIVE)))
                        && !pending.isEmpty())
                || (isCondition(top)
                        && !pending.isEmpty()
                        && isWithoutFinite(part)
                        && part.get(part.size() - 1).head.can("inf"))
                || (top.kind == GermanClause.Kind.MAIN && isWithoutFinite(top.chunks) && isWithoutFinite(part))) {
            open.clear();
            GermanClause clause = begin(GermanClause.Kind.MAIN, null);
            clause.joinedTo = joined ? clause.host : null;
            return clause;
        }
        if (inner != null
                && !inner.equals(top)
                && !pending.isEmpty()
                && pending.get(0).is(Chunk.Kind.COMMA)) {
            inner.edges.add(pending.remove(0));
        }
        return extend(top);
    }
}
