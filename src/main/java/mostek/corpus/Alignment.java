package mostek.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The links of one pair, sorted. Two words are linked at most once; a sure link wins over a possible one. */
public record Alignment(List<Link> links) {
    public static final Alignment EMPTY = new Alignment(List.of());

    public Alignment {
        List<Link> sorted = new ArrayList<>(links);
        Collections.sort(sorted);
        List<Link> distinct = new ArrayList<>(sorted.size());
        for (Link link : sorted) {
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).joins(link.source(), link.target())) {
                distinct.add(link);
            }
        }
        links = List.copyOf(distinct);
    }

    public boolean isEmpty() {
        return links.isEmpty();
    }

    public boolean joins(int source, int target) {
        return links.stream().anyMatch(link -> link.joins(source, target));
    }

    public boolean hasPossibleLinks() {
        return links.stream().anyMatch(link -> !link.sure());
    }

    public Alignment sureOnly() {
        return without(link -> !link.sure());
    }

    public Alignment with(Collection<Link> more) {
        return new Alignment(Stream.concat(links.stream(), more.stream()).toList());
    }

    public Alignment without(Predicate<Link> unwanted) {
        return new Alignment(links.stream().filter(unwanted.negate()).toList());
    }

    /** Links the two words, or unlinks them if they are linked. */
    public Alignment toggled(int source, int target) {
        return joins(source, target)
                ? without(link -> link.joins(source, target))
                : with(List.of(Link.sure(source, target)));
    }

    /** Pharaoh notation. */
    @Override
    public String toString() {
        return links.stream().map(Link::toString).collect(joining(" "));
    }
}
