package mostek.corpus;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One person's work on one pair.
 *
 * @param rejected the links that the person turned down or removed
 * @param alone the words that the person has marked as having no counterpart
 */
public record Annotation(Alignment links, Alignment rejected, Set<WordRef> alone, Status status, String note) {
    public static final Annotation NONE = new Annotation(Alignment.EMPTY, Alignment.EMPTY, Set.of(), Status.OPEN, "");

    /** How far the work has come. */
    public enum Status {
        OPEN,
        DONE,
        UNSURE,
        /** The sentences do not translate each other, so nothing is learned from the pair. */
        BAD
    }

    /** A link that is present overrides its own rejection, and the mark that one of its words has no counterpart. */
    public Annotation {
        Alignment drawn = links;
        rejected = rejected.isEmpty() ? rejected : rejected.without(drawn::joins);
        alone = alone.isEmpty()
                ? Set.of()
                : alone.stream().filter(word -> !drawn.touches(word)).collect(Collectors.toUnmodifiableSet());
    }

    /** A finished annotation with these links, as when they are imported from a file. */
    public static Annotation finished(Alignment links) {
        return links.isEmpty() ? NONE : NONE.linking(links.links()).marked(Status.DONE);
    }

    /** Adds the links, or changes whether they are sure. */
    public Annotation linking(List<Link> added) {
        return new Annotation(links.without(new Alignment(added)::joins).with(added), rejected, alone, status, note);
    }

    /** Removes the links, and keeps them from being suggested. */
    public Annotation rejecting(List<Link> unwanted) {
        return new Annotation(
                links.without(new Alignment(unwanted)::joins),
                rejected.with(unwanted.stream()
                        .map(link -> Link.sure(link.source(), link.target()))
                        .toList()),
                alone,
                status,
                note);
    }

    public Annotation withAlone(WordRef word, boolean isAlone) {
        Set<WordRef> words = new HashSet<>(alone);
        words.remove(word);
        if (isAlone) {
            words.add(word);
        }
        return new Annotation(isAlone ? links.without(word::isEndOf) : links, rejected, words, status, note);
    }

    public Annotation marked(Status newStatus) {
        return new Annotation(links, rejected, alone, newStatus, note);
    }

    public Annotation noted(String newNote) {
        return new Annotation(links, rejected, alone, status, newNote);
    }

    /** The status, if it is bad or unsure, and the note, as one line for other annotators. It is empty if there is neither. */
    public String remarks() {
        String flag = status == Status.BAD ? tr("Bad translation") : status == Status.UNSURE ? tr("Unsure") : "";
        return flag.isEmpty() || note.isEmpty() ? flag + note : flag + " · " + note;
    }

    /** Whether suggestions may still fill in what the person has not decided. */
    public boolean isUnfinished() {
        return status == Status.OPEN || status == Status.UNSURE;
    }

    /** Of the suggested links, those that the person has yet to decide on. */
    public Alignment pending(Alignment suggested) {
        return suggested.without(link -> !isUnfinished()
                || links.joins(link)
                || rejected.joins(link)
                || alone.stream().anyMatch(word -> word.isEndOf(link)));
    }

    /**
     * The annotation after the words were edited. {@code move} maps each old word to its new words, which may be none
     * or several.
     */
    public Annotation remapped(Function<WordRef, List<WordRef>> move) {
        return new Annotation(
                links.remapped(move),
                rejected.remapped(move),
                alone.stream().flatMap(word -> move.apply(word).stream()).collect(toSet()),
                status,
                note);
    }
}
