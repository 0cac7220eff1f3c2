package mostek.project.learning;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.support.Background;

/**
 * Keeps the project's suggested links current in the background, so that the Align screen and the translator use the same
 * ones. A pair with no links gets some, and a pair gets new ones if they contradict a person's decision in another pair.
 */
public final class SuggestionUpdater {
    /** An update waits for this long a pause in the edits, so that it does not run while someone is linking. */
    private static final long PAUSE_MILLIS = 400;

    /** An import that adds this share of all pairs teaches the suggester enough to redo all suggestions. */
    private static final double LARGE_IMPORT = 0.2;

    private final Learning learning;
    private final Project project;
    private final IntConsumer onFilling;
    private final Consumer<Throwable> onFailure;
    private final ScheduledExecutorService thread = Background.singleThreadExecutor("mostek-suggestions");
    private final Queue<Edit> edits = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean isAllDue = new AtomicBoolean();
    private final AtomicInteger latest = new AtomicInteger();
    private final Runnable stopListening;
    private volatile boolean enabled;
    private volatile int inEditor;

    // Only the background thread uses these.
    private final Set<Integer> withNothingToSuggest = new HashSet<>();
    private boolean hasBegun;

    /** A person's decision for or against linking two lemmas. If one is empty, the other was marked as having no counterpart. */
    private record Decision(String source, String target, boolean isFor) {}

    /** {@code onFilling} is told how many unlinked pairs are about to get links. Both listeners run on the background thread. */
    public SuggestionUpdater(Learning learning, IntConsumer onFilling, Consumer<Throwable> onFailure) {
        this.learning = learning;
        this.onFilling = onFilling;
        this.onFailure = onFailure;
        project = learning.project();
        stopListening = project.onEdit(edit -> {
            edits.add(edit);
            wake();
        });
    }

    /** Switches the updates on or off. They are off at first, and catch up when switched on. */
    public void enable(boolean now) {
        enabled = now;
        wake();
    }

    /** Keeps edits of this pair from changing its own suggestions while someone works on it. 0 means no pair. */
    public void freeze(int pair) {
        inEditor = pair;
    }

    /** Has all suggestions made again, as is needed when a dictionary is added or removed. */
    public void outdateAll() {
        isAllDue.set(true);
        wake();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the listener.
    private void wake() {
        int own = latest.incrementAndGet();
        if (!thread.isShutdown()) {
            thread.schedule(
                    () -> reporting(() -> {
                        if (enabled && own == latest.get()) {
                            update();
                        }
                    }),
                    PAUSE_MILLIS,
                    TimeUnit.MILLISECONDS);
        }
    }

    private void reporting(Runnable work) {
        try {
            work.run();
        } catch (CancellationException ended) {
            // The project is being closed, and its links are suggested again when it is next opened.
        } catch (RuntimeException | OutOfMemoryError failure) {
            onFailure.accept(failure);
        }
    }

    /** Stores the suggestions that the Align screen has just made for a pair, unless they ignore a colleague's work on it. */
    public void take(AnnotatedPair pair, String annotator, Alignment links) {
        if (isOpen(pair)
                && pair.hasNoWorkByOthers(annotator)
                && !links.equals(pair.suggested())
                && !thread.isShutdown()) {
            thread.execute(() -> reporting(() -> {
                project.suggest(List.of(pair), List.of(links));
                project.saveSuggestions();
            }));
        }
    }

    /** Makes all pending updates now. Only one thread at a time may call it. */
    public void update() {
        Set<Decision> decisions = new HashSet<>();
        Set<Integer> edited = new HashSet<>();
        int added = 0;
        for (Edit edit = edits.poll(); edit != null; edit = edits.poll()) {
            decisions.addAll(changedBy(edit));
            edited.addAll(edit.pairIds());
            added += edit.after().size() - edit.before().size();
        }
        if (!hasBegun) {
            // A colleague may have rejected links in a copy that git has merged.
            project.pairs().forEach(pair -> decisionsIn(pair, false).forEach(decisions::add));
            hasBegun = true;
        }
        withNothingToSuggest.removeAll(edited);
        boolean isAll = isAllDue.getAndSet(false)
                || added > LARGE_IMPORT * project.pairs().size();
        Map<String, List<Decision>> bySource = decisions.stream().collect(groupingBy(Decision::source));
        suggestFor(project.pairs().stream()
                .filter(pair -> isOpen(pair)
                        && (pair.work().isEmpty() || !pair.suggested().isEmpty()))
                .filter(pair -> pair.suggested().isEmpty()
                        ? isAll || !withNothingToSuggest.contains(pair.id())
                        : !(pair.id() == inEditor && edited.contains(pair.id()))
                                && (isAll || edited.contains(pair.id()) || goesAgainst(pair, bySource)))
                .toList());
        project.saveSuggestions();
    }

    /**
     * Whether the pair takes stored suggestions: it is unfinished, and at most one person has worked on it. With several
     * people each needs their own, which the Align screen makes on demand.
     */
    public static boolean isOpen(AnnotatedPair pair) {
        return pair.work().size() <= 1 && pair.work().values().stream().allMatch(Annotation::isUnfinished);
    }

    private void suggestFor(List<AnnotatedPair> due) {
        int unlinked =
                (int) due.stream().filter(pair -> pair.suggested().isEmpty()).count();
        if (unlinked > 0) {
            onFilling.accept(unlinked);
        }
        Progress untilEnd = Progress.until(thread::isShutdown);
        List<Alignment> links = due.isEmpty()
                ? List.of()
                : untilEnd.map("", due, learning.suggestions().current(untilEnd)::linksFor);
        IntStream.range(0, due.size())
                .filter(at -> links.get(at).isEmpty())
                .forEach(at -> withNothingToSuggest.add(due.get(at).id()));
        project.suggest(due, links);
    }

    /** The decisions that an edit makes. A decision that it removes, as an undo does, counts as the opposite one. */
    private static List<Decision> changedBy(Edit edit) {
        Function<List<AnnotatedPair>, Map<Decision, Long>> tally = pairs -> pairs.stream()
                .flatMap(pair -> Stream.concat(decisionsIn(pair, true), decisionsIn(pair, false)))
                .collect(groupingBy(decision -> decision, Collectors.counting()));
        Map<Decision, Long> before = tally.apply(edit.before());
        Map<Decision, Long> after = tally.apply(edit.after());
        return Stream.concat(
                        after.keySet().stream()
                                .filter(each -> after.getOrDefault(each, 0L) > before.getOrDefault(each, 0L)),
                        before.keySet().stream()
                                .filter(each -> before.getOrDefault(each, 0L) > after.getOrDefault(each, 0L))
                                .map(each -> new Decision(each.source, each.target, !each.isFor)))
                .toList();
    }

    private static Stream<Decision> decisionsIn(AnnotatedPair pair, boolean isFor) {
        return pair.work().values().stream()
                .flatMap(work -> Stream.concat(
                        (isFor ? work.links() : work.rejected())
                                .links().stream().map(link -> lemmasOf(pair.pair(), link, isFor)),
                        work.alone().stream().filter(any -> !isFor).map(word -> {
                            String lemma = word.token(pair.pair()).key();
                            return new Decision(word.source() ? lemma : "", word.source() ? "" : lemma, false);
                        })));
    }

    private static Decision lemmasOf(Pair pair, Link link, boolean isFor) {
        return new Decision(
                pair.source().tokens().get(link.source()).key(),
                pair.target().tokens().get(link.target()).key(),
                isFor);
    }

    /** Whether the pair has the words of a decision, and its suggestions say otherwise. */
    private static boolean goesAgainst(AnnotatedPair annotated, Map<String, List<Decision>> bySource) {
        if (bySource.isEmpty()) {
            return false;
        }
        Pair pair = annotated.pair();
        List<Decision> suggested = annotated.suggested().links().stream()
                .map(link -> lemmasOf(pair, link, true))
                .toList();
        Set<String> targets = pair.target().tokens().stream().map(Token::key).collect(toSet());
        return Stream.concat(Stream.of(""), pair.source().tokens().stream().map(Token::key))
                .flatMap(lemma -> bySource.getOrDefault(lemma, List.of()).stream())
                .filter(decision -> decision.target.isEmpty() || targets.contains(decision.target))
                .anyMatch(decision -> decision.isFor
                        != suggested.stream()
                                .anyMatch(link -> (decision.source.isEmpty() || decision.source.equals(link.source))
                                        && (decision.target.isEmpty() || decision.target.equals(link.target))));
    }

    public void end() {
        stopListening.run();
        enabled = false;
        thread.shutdown();
    }
}
