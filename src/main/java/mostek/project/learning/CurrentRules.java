package mostek.project.learning;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.CountedRule;
import mostek.rules.LinkChoice;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.RuleOccurrence;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;
import mostek.support.Background;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link RuleIndex} of a project's minimal rules in step with its edits. The index is opened in the background,
 * and edits go on meanwhile.
 */
public final class CurrentRules {
    private static final int BATCH = 200;

    private final Project project;
    /** The pairs that were edited while the index was being opened, as they were before. */
    private final Map<Integer, Optional<AnnotatedPair>> pending = new ConcurrentHashMap<>();

    private volatile @Nullable CompletableFuture<RuleCache> cache;
    private volatile boolean abandoned;

    CurrentRules(Project project) {
        this.project = project;
    }

    /** Starts to open the index in the background, unless that has been started. */
    private CompletableFuture<RuleCache> opening() {
        CompletableFuture<RuleCache> begun = cache;
        return begun != null
                ? begun
                : project.betweenEdits(() -> {
                    if (cache == null) {
                        List<AnnotatedPair> pairs = List.copyOf(project.pairs());
                        String fingerprint = project.fingerprint();
                        cache = Background.start(() -> new RuleCache(
                                project.cache(), fingerprint, index -> fill(index, pairs, LinkChoice.HARMLESS)));
                    }
                    return cache;
                });
    }

    /** Extracts the rules of a batch of pairs on all cores, and adds them on one. */
    private void fill(RuleIndex index, List<AnnotatedPair> pairs, LinkChoice choice) {
        for (int start = 0; start < pairs.size() && !abandoned; start += BATCH) {
            List<AnnotatedPair> batch = pairs.subList(start, Math.min(pairs.size(), start + BATCH));
            Iterator<List<RuleOccurrence>> rules = batch.parallelStream()
                    .map(pair -> pair.rules(choice))
                    .toList()
                    .iterator();
            batch.forEach(pair -> index.update(pair.pair(), List.of(), rules.next()));
        }
    }

    /** Whether {@link #index} would answer at once. */
    public boolean isOpen() {
        CompletableFuture<RuleCache> begun = cache;
        return begun != null && begun.isDone();
    }

    /** Waits until the index is open, and applies the edits that were made meanwhile. */
    public RuleIndex index() {
        RuleIndex index = Background.join(opening()).index();
        return pending.isEmpty()
                ? index
                : project.betweenEdits(() -> {
                    pending.forEach((id, before) -> update(index, before, project.pair(id)));
                    pending.clear();
                    return index;
                });
    }

    /** Updates the index for a pair. It is called under the project's lock, by the edit that changed the pair. */
    void changed(int id, Optional<AnnotatedPair> before) {
        CompletableFuture<RuleCache> begun = cache;
        if (begun != null) {
            pending.putIfAbsent(id, before);
            if (begun.isDone()) {
                index();
            }
        }
    }

    private static void update(RuleIndex index, Optional<AnnotatedPair> before, Optional<AnnotatedPair> after) {
        after.or(() -> before).ifPresent(pair -> index.update(pair.pair(), rulesOf(before), rulesOf(after)));
    }

    private static List<RuleOccurrence> rulesOf(Optional<AnnotatedPair> pair) {
        return pair.map(found -> found.rules(LinkChoice.HARMLESS)).orElse(List.of());
    }

    /** Closes the index. One that is still being filled gets no valid stamp, and so is rebuilt next time. */
    void close() {
        CompletableFuture<RuleCache> begun = cache;
        if (begun != null && !begun.isCompletedExceptionally()) {
            abandoned = !begun.isDone();
            if (!abandoned) {
                index();
            }
            Background.join(begun).close(abandoned ? "" : project.fingerprint());
        }
    }

    /**
     * An index of the rules from sure links alone. If there are possible links or pairs to leave out, it is a snapshot that
     * later edits do not update.
     */
    RuleIndex ofSureLinks(Set<Integer> leftOut) {
        if (leftOut.isEmpty()
                && project.pairs().stream()
                        .flatMap(pair -> pair.alignments().stream())
                        .noneMatch(Alignment::hasPossibleLinks)) {
            return index();
        }
        RuleIndex index = RuleIndex.inMemory();
        fill(
                index,
                project.pairs().stream()
                        .filter(pair -> !leftOut.contains(pair.id()))
                        .toList(),
                LinkChoice.SURE);
        return index;
    }

    /** Whether another pair yields the same rule, ignoring the endings of its output and the case of its first letter. */
    public boolean isTaughtOutside(int pair, Rule rule) {
        RuleSense sense = RuleSense.of(rule);
        List<Symbol> recased = new ArrayList<>(rule.input());
        String first = recased.get(0).text();
        recased.set(
                0,
                Symbol.word(Capitals.startsUpper(first) ? first.toLowerCase(Locale.ROOT) : Capitals.upperFirst(first)));
        RuleIndex index = index();
        return Stream.of(rule.input(), recased)
                .flatMap(input -> index.lookup(input).exact().stream())
                .map(CountedRule::rule)
                .anyMatch(like -> RuleSense.of(like).output().equals(sense.output())
                        && index.origins(like).anyMatch(origin -> origin.pair() != pair));
    }
}
