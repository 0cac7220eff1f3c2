package mostek.project.contents;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;

/**
 * One version of an annotator's work on a pair. It refers to words by id, so it stays valid when the words are edited.
 *
 * @param drawn the last change that touched the links or finished the pair, as opposed to a comment or a flag
 * @param carried whether this version only results from splitting or joining pairs
 */
public record WorkVersion(Annotation byId, Revision drawn, boolean carried) {
    public static WorkVersion of(Annotation byId) {
        return new WorkVersion(byId, Revision.NONE, false);
    }

    public static Annotation byId(Annotation work, Pair pair) {
        return pair.idsArePositions()
                ? work
                : work.remapped(word ->
                        List.of(new WordRef(word.source(), word.token(pair).id())));
    }

    /** Converts the work from word ids to positions in the pair. Links of words that the pair lacks are dropped. */
    public Annotation byPosition(Pair pair) {
        return byPosition(byId, pair);
    }

    public static Annotation byPosition(Annotation byId, Pair pair) {
        Predicate<Link> fits = link -> link.source() < pair.source().size()
                && link.target() < pair.target().size();
        if (pair.idsArePositions()
                && byId.alone().isEmpty()
                && byId.links().links().stream().allMatch(fits)
                && byId.rejected().links().stream().allMatch(fits)) {
            return byId;
        }
        return byId.remapped(id -> {
            List<Token> tokens = id.sentence(pair).tokens();
            return IntStream.range(0, tokens.size())
                    .filter(at -> tokens.get(at).id() == id.position())
                    .mapToObj(at -> new WordRef(id.source(), at))
                    .toList();
        });
    }

    boolean isEmpty() {
        return byId.equals(Annotation.NONE);
    }

    String content() {
        return byId.links() + "|" + byId.rejected() + "|"
                + byId.alone().stream()
                        .map(word -> (word.source() ? "s" : "t") + word.position())
                        .sorted()
                        .toList() + byId.status() + byId.note();
    }

    /** Unites two values with the same revision. They differ if a word was split in only one of two copies. */
    static WorkVersion union(WorkVersion one, WorkVersion other) {
        return new WorkVersion(
                new Annotation(
                        one.byId.links().with(other.byId.links().links()),
                        one.byId.rejected().with(other.byId.rejected().links()),
                        Stream.concat(one.byId.alone().stream(), other.byId.alone().stream())
                                .collect(toSet()),
                        one.byId.status(),
                        one.byId.note()),
                one.drawn.plus(other.drawn),
                one.carried && other.carried);
    }

    /**
     * Guesses whether this work is a later version of the other, for format 1, which has no history. A removed link is kept
     * as a rejection, so later work mentions every link of earlier work.
     */
    boolean looksLaterThan(WorkVersion other) {
        Annotation old = other.byId;
        return !byId.equals(old)
                && mentionsAllLinksOf(old)
                && (old.note().isEmpty() || old.note().equals(byId.note()))
                && (old.status() == byId.status()
                        || old.status() == Annotation.Status.OPEN
                        || (old.status() == Annotation.Status.DONE && byId.status() != Annotation.Status.OPEN));
    }

    boolean mentionsAllLinksOf(Annotation old) {
        return old.links().links().stream()
                        .allMatch(link -> byId.links().links().contains(link)
                                || byId.rejected().joins(link))
                && old.rejected().links().stream().allMatch(byId.rejected()::joins)
                && byId.alone().containsAll(old.alone());
    }
}
