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
 * One state of someone's work on a pair. It names words by their ids, so it holds for any state of the pair's words.
 *
 * @param drawn the change that last touched its links or finished it, as against a note or a flag
 * @param carried it only came along when pairs were split or joined
 */
public record WorkVersion(Annotation byId, Revision drawn, boolean carried) {
    public static WorkVersion of(Annotation byId) {
        return new WorkVersion(byId, Revision.NONE, false);
    }

    public static Annotation byId(Annotation work, Pair pair) {
        return pair.idsArePositions()
                ? work
                : work.moved(word ->
                        List.of(new WordRef(word.source(), word.token(pair).id())));
    }

    /** Without the links of words that the pair lacks. */
    public Annotation on(Pair pair) {
        return on(byId, pair);
    }

    public static Annotation on(Annotation byId, Pair pair) {
        Predicate<Link> fits = link -> link.source() < pair.source().size()
                && link.target() < pair.target().size();
        if (pair.idsArePositions()
                && byId.alone().isEmpty()
                && byId.links().links().stream().allMatch(fits)
                && byId.rejected().links().stream().allMatch(fits)) {
            return byId;
        }
        return byId.moved(id -> {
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

    /** The same work, after a word was split in only one of two copies. */
    static WorkVersion both(WorkVersion one, WorkVersion other) {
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

    /** Format 1 keeps no history, but a removed link stays as a rejection, and so later work knows all links of the earlier. */
    boolean looksLaterThan(WorkVersion other) {
        Annotation old = other.byId;
        return !byId.equals(old)
                && hasLinksSince(old)
                && (old.note().isEmpty() || old.note().equals(byId.note()))
                && (old.status() == byId.status()
                        || old.status() == Annotation.Status.OPEN
                        || (old.status() == Annotation.Status.DONE && byId.status() != Annotation.Status.OPEN));
    }

    boolean hasLinksSince(Annotation old) {
        return old.links().links().stream()
                        .allMatch(link -> byId.links().links().contains(link)
                                || byId.rejected().joins(link))
                && old.rejected().links().stream().allMatch(byId.rejected()::joins)
                && byId.alone().containsAll(old.alone());
    }
}
