package mostek.project.learning;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.LinkFault;
import mostek.align.LinkMemory;
import mostek.align.Suggester;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.support.Background;
import org.jspecify.annotations.Nullable;

/** Keeps a project's link suggester current. It is retrained when sentences change, and takes in people's links at once. */
public final class Suggestions {
    private static final int QUICK_TO_LEARN = 600;
    private static final int MOST_UNLEARNED = 25;
    private static final int FIRST_SAMPLE = 40;

    private final AtomicBoolean learning = new AtomicBoolean();
    private final Project project;
    private final LanguagePair languages;
    private final Supplier<Dictionary> dictionary;
    private final Supplier<Object> version;
    private volatile @Nullable LinkMemory memory;
    private volatile @Nullable Trained trained;

    private record Trained(Object version, int pairs, Suggester suggester) {}

    Suggestions(Project project, LanguagePair languages, Supplier<Dictionary> dictionary, Supplier<Object> version) {
        this.project = project;
        this.languages = languages;
        this.dictionary = dictionary;
        this.version = version;
    }

    /** Whether a suggestion would come at once. */
    public boolean isReady() {
        Trained known = trained;
        return memory != null && known != null && known.version().equals(version.get());
    }

    private synchronized Suggester suggester(Progress progress) {
        Trained known = trained;
        Object now = version.get();
        if (known == null || !known.version().equals(now)) {
            known = new Trained(
                    now,
                    project.pairs().size(),
                    new Suggester(
                            languages,
                            dictionary.get(),
                            project.pairs().stream().map(AnnotatedPair::pair),
                            share -> progress.report(tr("Learning from the pairs"), share)));
            trained = known;
        }
        return known.suggester();
    }

    /**
     * Returns the counts of people's links. The first count is slow, so it runs without the lock and then catches up with
     * edits.
     */
    private LinkMemory memory() {
        LinkMemory known = memory;
        if (known != null) {
            return known;
        }
        LinkMemory filled = new LinkMemory();
        Set<AnnotatedPair> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        counted.addAll(project.pairs());
        counted.parallelStream().forEach(pair -> add(pair, filled));
        return project.betweenEdits(() -> {
            project.pairs().stream().filter(pair -> !counted.remove(pair)).forEach(pair -> add(pair, filled));
            counted.forEach(pair -> remove(pair, filled));
            memory = filled;
            return filled;
        });
    }

    private static void add(AnnotatedPair pair, LinkMemory to) {
        pair.work().values().forEach(work -> to.add(pair.pair(), work));
    }

    private static void remove(AnnotatedPair pair, LinkMemory from) {
        pair.work().values().forEach(work -> from.remove(pair.pair(), work));
    }

    /** Updates the counts of links. {@code before} is empty for an added pair, and {@code after} for a removed one. */
    void changed(Optional<AnnotatedPair> before, Optional<AnnotatedPair> after) {

        LinkMemory known = memory;
        if (known != null) {
            before.ifPresent(pair -> remove(pair, known));
            after.ifPresent(pair -> add(pair, known));
        }
    }

    /**
     * The links to propose to one annotator, which may include their own. Others' work on the pair is hidden, so that the
     * annotators stay independent.
     */
    public List<Suggestion> forPair(AnnotatedPair pair, String annotator, Progress progress) {
        return suggester(progress)
                .suggest(
                        pair.pair(),
                        pair.workOf(annotator),
                        memory().without(
                                        pair.pair(),
                                        pair.work().entrySet().stream()
                                                .filter(work -> !work.getKey().equals(annotator))
                                                .map(Map.Entry::getValue)
                                                .toList()));
    }

    /**
     * Returns the trained suggester. Parallel work must call this before it starts: training uses all cores too, and would
     * deadlock with workers that wait for it.
     */
    public Current current(Progress progress) {
        return new Current(suggester(progress), memory());
    }

    /** A trained suggester for pairs that at most one person has worked on. Threads may share it. */
    public record Current(Suggester suggester, LinkMemory memory) {
        public Alignment linksFor(AnnotatedPair pair) {
            Annotation own = pair.work().values().stream().findFirst().orElse(Annotation.NONE);
            return Suggestion.links(suggester.suggest(pair.pair(), own, memory));
        }

        /** What may be wrong with these links, likeliest first. */
        public List<LinkFault> faultsIn(Pair pair, Annotation own, Alignment links) {
            return suggester.faults(pair, own, links, memory);
        }
    }

    /** Whether {@link #forPair} would first take seconds to learn the corpus. */
    public boolean isSlowToLearn() {
        return !isReady() && project.pairs().size() >= QUICK_TO_LEARN;
    }

    /**
     * Quick suggestions to show while the suggester is being trained. They are learned from the pair and its neighbours
     * alone.
     */
    public List<Suggestion> provisionalFor(AnnotatedPair pair, String annotator) {
        Stream<Pair> near = IntStream.range(pair.id() - FIRST_SAMPLE / 2, pair.id() + FIRST_SAMPLE / 2)
                .boxed()
                .flatMap(id -> project.pair(id).stream())
                .map(AnnotatedPair::pair);
        return new Suggester(languages, dictionary.get(), near, share -> {})
                .suggest(pair.pair(), pair.workOf(annotator), new LinkMemory());
    }

    /** Suggests links for a pair that is not in the project. */
    public List<Suggestion> forNewPair(Pair pair) {
        return suggester(Progress.SILENT).suggest(pair, Annotation.NONE, memory());
    }

    /**
     * Suggests links for one pair that is about to be added. A large project is not retrained for it, but now and then in
     * the background.
     */
    public Alignment forNextPair(Pair pair) {
        Trained known = trained;
        int size = project.pairs().size();
        if (size < QUICK_TO_LEARN) {
            return forNewPairs(List.of(pair), Progress.SILENT).get(0);
        }
        if (known != null && size > known.pairs + MOST_UNLEARNED) {
            trainInBackground();
        }
        return Suggestion.links((known == null ? suggester(Progress.SILENT) : known.suggester)
                .suggest(pair.withId(project.nextId()), Annotation.NONE, memory()));
    }

    public void trainInBackground() {
        if (project.pairs().size() >= QUICK_TO_LEARN && !learning.getAndSet(true)) {
            Background.startAndForget(() -> {
                try {
                    return Map.entry(suggester(Progress.SILENT), memory());
                } finally {
                    learning.set(false);
                }
            });
        }
    }

    /** The links for pairs that are about to be added, learned from them and the project together. */
    public List<Alignment> forNewPairs(List<Pair> pairs, Progress progress) {
        List<Pair> numbered = IntStream.range(0, pairs.size())
                .mapToObj(at -> pairs.get(at).withId(project.nextId() + at))
                .toList();
        Suggester both = new Suggester(
                languages,
                dictionary.get(),
                Stream.concat(project.pairs().stream().map(AnnotatedPair::pair), numbered.stream()),
                share -> progress.report(tr("Learning from the pairs"), share));
        LinkMemory known = memory();
        return progress.map(
                tr("Suggesting links"), numbered, pair -> Suggestion.links(both.suggest(pair, Annotation.NONE, known)));
    }

    /** The suggestions for each pair that no person has aligned, by the pair's number. */
    public SortedMap<Integer, List<Suggestion>> forOpenPairs(Suggester.Method method, Progress progress) {
        Suggester suggester = suggester(progress);
        LinkMemory known = memory();
        List<AnnotatedPair> open = project.pairs().stream()
                .filter(pair -> !pair.isAlignedByPerson())
                .toList();
        Iterator<List<Suggestion>> found = progress.map(
                        tr("Suggesting links"),
                        open,
                        pair -> suggester.suggest(method, pair.pair(), Annotation.NONE, known))
                .iterator();
        SortedMap<Integer, List<Suggestion>> byPair = new TreeMap<>();
        open.forEach(pair -> byPair.put(pair.id(), found.next()));
        return byPair;
    }

    /** The edit that stores suggestions in their pairs, so that rules are extracted from them. */
    public Edit storing(Map<Integer, List<Suggestion>> byPair) {
        List<AnnotatedPair> before = byPair.keySet().stream()
                .flatMap(id -> project.pair(id).stream())
                .toList();
        return new Edit(
                tr("suggested links for {0} {0|pair|pairs}", before.size()),
                before,
                before.stream()
                        .map(pair -> pair.withSuggested(Suggestion.links(byPair.getOrDefault(pair.id(), List.of()))))
                        .toList());
    }
}
