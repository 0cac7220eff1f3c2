package mostek.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The links of one pair, sorted. Two words are linked at most once; a sure link wins over a possible one. */
public record Alignment(List<Link> links) {
    public static final Alignment EMPTY = new Alignment(List.of());

    public Alignment {
        links = List.copyOf(isInOrder(links) ? links : sortedOnce(links));
    }

    private static boolean isInOrder(List<Link> links) {
        for (int i = 1; i < links.size(); i++) {
            Link before = links.get(i - 1);
            Link link = links.get(i);
            if (before.source() > link.source()
                    || (before.source() == link.source() && before.target() >= link.target())) {
                return false;
            }
        }
        return true;
    }

    private static List<Link> sortedOnce(List<Link> links) {
        List<Link> sorted = new ArrayList<>(links);
        Collections.sort(sorted);
        List<Link> distinct = new ArrayList<>(sorted.size());
        for (Link link : sorted) {
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).joins(link.source(), link.target())) {
                distinct.add(link);
            }
        }
        return distinct;
    }

    public boolean isEmpty() {
        return links.isEmpty();
    }

    public boolean joins(int source, int target) {
        for (Link link : links) {
            if (link.joins(source, target)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasPossibleLinks() {
        for (Link link : links) {
            if (!link.sure()) {
                return true;
            }
        }
        return false;
    }

    public Alignment sureOnly() {
        return without(link -> !link.sure());
    }

    public Alignment with(Collection<Link> more) {
        return new Alignment(Stream.concat(links.stream(), more.stream()).toList());
    }

    public Alignment without(Predicate<Link> unwanted) {
        List<Link> kept = new ArrayList<>(links);
        return kept.removeIf(unwanted) ? new Alignment(kept) : this;
    }

    /** Links the two words, or unlinks them if they are linked. */
    public Alignment toggled(int source, int target) {
        return joins(source, target)
                ? without(link -> link.joins(source, target))
                : with(List.of(Link.sure(source, target)));
    }

    /** The links in Pharaoh notation, such as "0-0 1?2", where "?" marks a possible link. */
    @Override
    public String toString() {
        return links.stream().map(Link::toString).collect(joining(" "));
    }

    public boolean joins(Link link) {
        return joins(link.source(), link.target());
    }

    public boolean touches(WordRef word) {
        return links.stream().anyMatch(word::isEndOf);
    }

    public List<Link> linksOf(WordRef word) {
        return links.stream().filter(word::isEndOf).toList();
    }

    /** The links after the words were edited. {@code move} maps each old word to its new words, which may be none or several. */
    public Alignment remapped(Function<WordRef, List<WordRef>> move) {
        List<Link> moved = new ArrayList<>();
        for (Link link : links) {
            for (WordRef source : move.apply(WordRef.inSource(link.source()))) {
                move.apply(WordRef.inTarget(link.target()))
                        .forEach(target -> moved.add(new Link(source.position(), target.position(), link.sure())));
            }
        }
        return new Alignment(moved);
    }

    /** The links with source and target exchanged. */
    public Alignment inverted() {
        return new Alignment(links.stream()
                .map(link -> new Link(/* source= */ link.target(), /* target= */ link.source(), link.sure()))
                .toList());
    }
}
