package mostek.project.learning;

import java.util.ArrayList;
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

/** Keeps a project's rule index in step with its edits. The index is opened in the background, and edits go on meanwhile. */
public final class CurrentRules {
    private final Project project;
    /** The pairs that were edited while the index was being opened, as they were before. */
    private final Map<Integer, Optional<AnnotatedPair>> behind = new ConcurrentHashMap<>();

    private volatile @Nullable CompletableFuture<RuleCache> cache;
    private volatile boolean abandoned;

    CurrentRules(Project project) {
        this.project = project;
    }

    /** Begins to open it, unless that has begun. */
    private CompletableFuture<RuleCache> opening() {
        CompletableFuture<RuleCache> begun = cache;
        return begun != null
                ? begun
                : project.betweenEdits(() -> {
                    if (cache == null) {
                        List<AnnotatedPair> pairs = List.copyOf(project.pairs());
                        String fingerprint = project.fingerprint();
                        cache = Background.start(() -> new RuleCache(
                                project.cache(),
                                fingerprint,
                                index -> pairs.stream()
                                        .takeWhile(pair -> !abandoned)
                                        .forEach(pair ->
                                                index.update(pair.id(), List.of(), pair.rules(LinkChoice.HARMLESS)))));
                    }
                    return cache;
                });
    }

    /** Whether {@link #index} would answer at once. */
    public boolean isOpen() {
        CompletableFuture<RuleCache> begun = cache;
        return begun != null && begun.isDone();
    }

    /** Waits until it is open. */
    public RuleIndex index() {
        RuleIndex index = Background.join(opening()).index();
        return behind.isEmpty()
                ? index
                : project.betweenEdits(() -> {
                    behind.forEach((id, before) -> index.update(id, rulesOf(before), rulesOf(project.pair(id))));
                    behind.clear();
                    return index;
                });
    }

    /** Called within the edit that has just changed the pair. */
    void changed(int id, Optional<AnnotatedPair> before) {
        CompletableFuture<RuleCache> begun = cache;
        if (begun != null) {
            behind.putIfAbsent(id, before);
            if (begun.isDone()) {
                index();
            }
        }
    }

    private static List<RuleOccurrence> rulesOf(Optional<AnnotatedPair> pair) {
        return pair.map(found -> found.rules(LinkChoice.HARMLESS)).orElse(List.of());
    }

    /** An index that is not yet whole is left unstamped, and so is made again. */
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

    /** The rules from sure links alone. If there are possible links this is a copy, which later edits do not reach. */
    RuleIndex ofSureLinks(Set<Integer> leftOut) {
        if (leftOut.isEmpty()
                && project.pairs().stream()
                        .flatMap(pair -> pair.alignments().stream())
                        .noneMatch(Alignment::hasPossibleLinks)) {
            return index();
        }
        RuleIndex index = RuleIndex.inMemory();
        project.pairs().stream()
                .filter(pair -> !leftOut.contains(pair.id()))
                .forEach(pair -> index.update(pair.id(), List.of(), pair.rules(LinkChoice.SURE)));
        return index;
    }

    /** Whether some other pair teaches the rule, whatever the endings of its output and the capital that it opens with. */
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

    /** The rule as it stands in the first pair that teaches it. */
    public Optional<RuleOccurrence> example(Rule rule) {
        return index().origins(rule).findFirst().flatMap(origin -> project.pair(origin.pair())).stream()
                .flatMap(pair -> pair.rules(LinkChoice.HARMLESS).stream())
                .filter(occurrence -> occurrence.rule().equals(rule))
                .findFirst();
    }
}
