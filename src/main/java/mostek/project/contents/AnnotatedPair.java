package mostek.project.contents;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.rules.Cuts;
import mostek.rules.Extractor;
import mostek.rules.LinkChoice;
import mostek.rules.RuleOccurrence;
import mostek.rules.SourcedRule;
import mostek.rules.StoredWhole;

/**
 * A sentence pair with every annotator's work on it. It is the current state of a {@link PairRecord}, without history.
 *
 * @param work each annotator's links, status and comment, by the annotator's name
 * @param suggested the stored link suggestions, which are used wherever no person has decided
 * @param verdict the disputed links that an adjudicator kept, and those that they rejected
 */
public record AnnotatedPair(
        StoredPair stored, SortedMap<String, Annotation> work, Alignment suggested, Annotation verdict) {
    public AnnotatedPair {
        if (work.isEmpty()) {
            work = Collections.emptySortedMap();
        } else {
            SortedMap<String, Annotation> begun = new TreeMap<>(work);
            begun.values().removeIf(Annotation.NONE::equals);
            work = Collections.unmodifiableSortedMap(begun);
        }
    }

    public static AnnotatedPair unlinked(Pair pair) {
        return unlinked(StoredPair.of(pair));
    }

    public static AnnotatedPair unlinked(StoredPair pair) {
        return new AnnotatedPair(pair, new TreeMap<>(), Alignment.EMPTY, Annotation.NONE);
    }

    /** Returns the sentences. In a large project, the first call may have to parse the pair's file. */
    public Pair pair() {
        return stored.get();
    }

    public int id() {
        return stored.id();
    }

    public Annotation workOf(String annotator) {
        return work.getOrDefault(annotator, Annotation.NONE);
    }

    public Alignment linksOf(String annotator) {
        return workOf(annotator).links();
    }

    /** The links of each annotator who has drawn any. */
    public SortedMap<String, Alignment> links() {
        SortedMap<String, Alignment> links = new TreeMap<>();
        work.forEach((annotator, own) -> links.put(annotator, own.links()));
        links.values().removeIf(Alignment::isEmpty);
        return links;
    }

    /** The links of each annotator who has marked the pair as done. */
    public SortedMap<String, Alignment> finishedLinks() {
        SortedMap<String, Alignment> links = links();
        links.keySet().removeIf(annotator -> workOf(annotator).status() != Annotation.Status.DONE);
        return links;
    }

    /** Returns an annotator who drew the link: {@code preferred} if they did, or else any other. */
    public Optional<String> annotatorOf(Link link, String preferred) {
        return Stream.concat(Stream.of(preferred), work.keySet().stream())
                .filter(name -> linksOf(name).joins(link))
                .findFirst();
    }

    public AnnotatedPair withWork(String annotator, Annotation annotation) {
        SortedMap<String, Annotation> changed = new TreeMap<>(work);
        changed.put(annotator, annotation);
        return new AnnotatedPair(stored, changed, annotation.isUnfinished() ? suggested : Alignment.EMPTY, verdict);
    }

    /** Sets an annotator's links and marks the pair as done, as an import does. Their comment on the pair stays. */
    public AnnotatedPair withLinks(String annotator, Alignment alignment) {
        return withWork(
                annotator,
                Annotation.finished(alignment).noted(workOf(annotator).note()));
    }

    public AnnotatedPair withSuggested(Alignment links) {
        return new AnnotatedPair(stored, work, links, verdict);
    }

    public AnnotatedPair withVerdict(Annotation newVerdict) {
        return new AnnotatedPair(stored, work, suggested, newVerdict);
    }

    /** Replaces the pair's sentences, and moves all links by {@code move}, which maps an old word to its new ones. */
    public AnnotatedPair moved(Pair after, Function<WordRef, List<WordRef>> move) {
        SortedMap<String, Annotation> changed = new TreeMap<>(work);
        changed.replaceAll((annotator, own) -> own.remapped(move));
        return new AnnotatedPair(StoredPair.of(after), changed, suggested.remapped(move), verdict.remapped(move));
    }

    public boolean isAlignedByPerson() {
        return work.values().stream().anyMatch(own -> !own.links().isEmpty() || !own.isUnfinished());
    }

    public boolean hasNoWorkByOthers(String annotator) {
        return work.keySet().stream().allMatch(annotator::equals);
    }

    public boolean isBad() {
        return work.values().stream().anyMatch(own -> own.status() == Annotation.Status.BAD);
    }

    /** The links that some of those who finished the pair have drawn, and some have not. */
    public Alignment disputed() {
        Collection<Alignment> all = finishedLinks().values();
        return union(all).without(link -> all.stream().allMatch(links -> links.joins(link)));
    }

    public Alignment undecided() {
        return disputed()
                .without(link ->
                        verdict.links().joins(link) || verdict.rejected().joins(link));
    }

    /** Whether there are links to decide, or one person finished what another calls a bad translation. */
    public boolean isInDispute() {
        return !undecided().isEmpty() || (isBad() && !finishedLinks().isEmpty());
    }

    public boolean isAdjudicated() {
        return !verdict.equals(Annotation.NONE)
                && (!disputed().isEmpty() || !addedByVerdict().isEmpty())
                && undecided().isEmpty();
    }

    /** The links of all who finished the pair, without the disputed ones that the adjudicator did not keep. */
    public Alignment agreedLinks() {
        Alignment dropped = disputed().without(verdict.links()::joins);
        return union(finishedLinks().values())
                .without(dropped::joins)
                .with(addedByVerdict().links());
    }

    /** The links that the adjudicator drew, and none of those who finished the pair. */
    public Alignment addedByVerdict() {
        return finishedLinks().size() < 2
                ? Alignment.EMPTY
                : verdict.links().without(union(finishedLinks().values())::joins);
    }

    private static Alignment union(Collection<Alignment> all) {
        return new Alignment(
                all.stream().flatMap(links -> links.links().stream()).toList());
    }

    public boolean hasLinks() {
        return alignments().stream().anyMatch(links -> !links.isEmpty());
    }

    /**
     * The alignments that rules are extracted from: none for a bad pair, the agreed one after adjudication, else one for
     * each annotator, and else the suggestions.
     */
    public List<Alignment> alignments() {
        if (isBad()) {
            return List.of();
        }
        if (isAdjudicated()) {
            return List.of(agreedLinks());
        }
        if (isAlignedByPerson()) {
            return links().keySet().stream().map(this::completedLinksOf).toList();
        }
        Alignment left = suggested;
        for (Annotation own : work.values()) {
            left = own.pending(left);
        }
        return List.of(left);
    }

    /** One annotator's links and, until they finish the pair, the suggestions that they have not turned down. */
    public Alignment completedLinksOf(String annotator) {
        return linksOf(annotator).with(workOf(annotator).pending(suggested).links());
    }

    /** The links that extraction takes from one annotator. */
    public Alignment usedLinksOf(String annotator) {
        return LinkChoice.HARMLESS.select(pair().tree(), completedLinksOf(annotator));
    }

    /** The links that extraction takes from anyone. */
    public Alignment usedLinks() {
        return union(usedAlignments());
    }

    public List<Alignment> usedAlignments() {
        return alignments().stream()
                .map(links -> LinkChoice.HARMLESS.select(pair().tree(), links))
                .toList();
    }

    /** The pair as rules are extracted from it: without the target words that the translator added freely. */
    public TrimmedPair trimmed() {
        return new TrimmedPair(
                pair(),
                work.isEmpty()
                        ? List.of()
                        : work.values().stream()
                                .flatMap(own -> own.alone().stream())
                                .toList(),
                work.isEmpty() ? List.of() : alignments());
    }

    public List<RuleOccurrence> rules(LinkChoice choice) {
        return trimmed().rules(alignments(), choice);
    }

    /** The minimal rules, and those composed of them. */
    public List<SourcedRule> phraseRules() {
        TrimmedPair trimmed = trimmed();
        return Cuts.phrasesOf(trimmed.pair(), trimmed.moved(alignments()));
    }

    public StoredWhole.Degree wholeness(String annotator) {
        return StoredWhole.degree(pair(), Extractor.extract(pair(), usedLinksOf(annotator)));
    }
}
