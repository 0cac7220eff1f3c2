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

/** Keeps a project's suggester current. It learns the corpus again when sentences change, and people's links at once. */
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

    /** Filling it takes long, so edits go on meanwhile and are caught up with. */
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

    /** Either may be missing, for a pair that is added or removed. */
    void changed(Optional<AnnotatedPair> before, Optional<AnnotatedPair> after) {

        LinkMemory known = memory;
        if (known != null) {
            before.ifPresent(pair -> remove(pair, known));
            after.ifPresent(pair -> add(pair, known));
        }
    }

    /** The links to propose to one annotator, whose own links may be among them. Others' work on the pair is hidden, so that agreement means something. */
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
     * The suggester as it now stands, with people's links. Work on all cores must take it beforehand: learning uses all
     * cores too, and would wait for ever for a worker that waits for it.
     */
    public Current current(Progress progress) {
        return new Current(suggester(progress), memory());
    }

    /** For pairs that have at most one person's work. Threads may share it. */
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

    /** Something to begin with meanwhile, learned from the pair and its neighbours alone. */
    public List<Suggestion> sketchFor(AnnotatedPair pair, String annotator) {
        Stream<Pair> near = IntStream.range(pair.id() - FIRST_SAMPLE / 2, pair.id() + FIRST_SAMPLE / 2)
                .boxed()
                .flatMap(id -> project.pair(id).stream())
                .map(AnnotatedPair::pair);
        return new Suggester(languages, dictionary.get(), near, share -> {})
                .suggest(pair.pair(), pair.workOf(annotator), new LinkMemory());
    }

    /** For a pair that is not in the project. */
    public List<Suggestion> forNewPair(Pair pair) {
        return suggester(Progress.SILENT).suggest(pair, Annotation.NONE, memory());
    }

    /** For one more pair, with no waiting: a large project is not learned again for it, but in the background now and then. */
    public Alignment forNextPair(Pair pair) {
        Trained known = trained;
        int size = project.pairs().size();
        if (size < QUICK_TO_LEARN) {
            return forNewPairs(List.of(pair), Progress.SILENT).get(0);
        }
        if (known != null && size > known.pairs + MOST_UNLEARNED) {
            learnMeanwhile();
        }
        return Suggestion.links((known == null ? suggester(Progress.SILENT) : known.suggester)
                .suggest(pair.withId(project.nextId()), Annotation.NONE, memory()));
    }

    public void learnMeanwhile() {
        if (project.pairs().size() >= QUICK_TO_LEARN && !learning.getAndSet(true)) {
            Background.begin(() -> {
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

    /** By id, the suggestions for each pair that no person has aligned. */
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

    /** The edit that stores them, so that rules come from them. */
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
