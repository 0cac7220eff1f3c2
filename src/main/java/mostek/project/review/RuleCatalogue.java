package mostek.project.review;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.Basis;
import mostek.rules.LinkChoice;
import mostek.rules.Rule;
import mostek.rules.RuleInterner;
import mostek.rules.RuleOccurrence;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.rules.StoredWhole;
import org.jspecify.annotations.Nullable;

/**
 * Holds a project's minimal rules in memory for the Rules screen, with their links, annotators and searchable words, which
 * the rule index on disk lacks. After an edit, only the changed pairs are extracted again.
 */
public final class RuleCatalogue {

    private final Project project;
    private final Map<Integer, ExtractedPair> read = new HashMap<>();
    private final Map<Rule, Tally> tallies = new LinkedHashMap<>();
    private final RuleInterner parts = new RuleInterner();

    private @Nullable Listing latest;

    /** All minimal rules, the number of pairs with links, and the number of those that are stored whole or nearly so. */
    public record Listing(List<RuleEntry> entries, int linkedPairs, int storedWhole) {}

    private record ExtractedPair(AnnotatedPair pair, List<Tally> tallies, boolean linked, boolean whole) {}

    /** The entry of one rule. During an update its sources are collected in a list, and the entry is rebuilt once at the end. */
    private static final class Tally {
        private RuleEntry entry;
        private @Nullable List<RuleEntry.Source> changedSources;

        Tally(RuleEntry entry) {
            this.entry = entry;
        }

        List<RuleEntry.Source> sourcesToChange() {
            if (changedSources == null) {
                changedSources = new ArrayList<>(entry.sources());
            }
            return changedSources;
        }

        RuleEntry entry() {
            if (changedSources != null) {
                entry = new RuleEntry(entry.sourced(), entry.sense(), List.copyOf(changedSources), entry.words());
                changedSources = null;
            }
            return entry;
        }
    }

    public RuleCatalogue(Project project) {
        this.project = project;
    }

    public synchronized Listing listing() {
        List<AnnotatedPair> pairs = List.copyOf(project.pairs());
        if (latest != null && pairs.size() == read.size() && pairs.stream().allMatch(this::isRead)) {
            return latest;
        }
        Set<AnnotatedPair> current = Collections.newSetFromMap(new IdentityHashMap<>());
        current.addAll(pairs);
        List<ExtractedPair> gone = read.values().stream()
                .filter(old -> !current.contains(old.pair()))
                .toList();
        gone.forEach(this::remove);
        List<AnnotatedPair> added =
                pairs.stream().filter(pair -> !read.containsKey(pair.id())).toList();
        int batch = 500;
        for (int start = 0; start < added.size(); start += batch) {
            List<AnnotatedPair> some = added.subList(start, Math.min(added.size(), start + batch));
            Iterator<List<RuleOccurrence>> rules = some.parallelStream()
                    .map(pair -> pair.rules(LinkChoice.HARMLESS))
                    .toList()
                    .iterator();
            some.forEach(pair -> add(pair, rules.next()));
        }
        if (latest == null || !gone.isEmpty() || !added.isEmpty()) {
            latest = new Listing(
                    tallies.values().stream().map(Tally::entry).toList(),
                    (int) read.values().stream().filter(ExtractedPair::linked).count(),
                    (int) read.values().stream().filter(ExtractedPair::whole).count());
        }
        return latest;
    }

    @SuppressWarnings("ReferenceEquality") // An edit replaces a pair.
    private boolean isRead(AnnotatedPair pair) {
        ExtractedPair known = read.get(pair.id());
        return known != null && known.pair() == pair;
    }

    private Tally tallyOf(Pair pair, RuleOccurrence found) {
        Tally tally = tallies.get(found.rule());
        if (tally == null) {
            Rule rule = parts.of(found.rule());
            tally = new Tally(new RuleEntry(
                    new SourcedRule(rule, parts.listOf(found.links()), Basis.MINIMAL, List.of(), List::of),
                    parts.of(RuleSense.of(rule)),
                    List.of(),
                    RuleEntry.wordsOf(rule, sourceLemmas(pair, found))));
            tallies.put(rule, tally);
        }
        return tally;
    }

    private static List<String> sourceLemmas(Pair pair, RuleOccurrence found) {
        List<Token> tokens = pair.source().tokens().subList(found.start(), found.end());
        return found.rule().input().stream()
                .map(symbol -> tokens.stream()
                        .filter(token -> token.form().equals(symbol.text()))
                        .findFirst()
                        .map(Token::key)
                        .orElse(""))
                .toList();
    }

    private void remove(ExtractedPair old) {
        AnnotatedPair pair = old.pair();
        read.remove(pair.id());

        for (Tally tally : old.tallies()) {
            tally.sourcesToChange().removeIf(source -> source.pair() == pair.id());
            if (tally.sourcesToChange().isEmpty()) {
                tallies.remove(tally.entry.rule());
            }
        }
    }

    private void add(AnnotatedPair pair, List<RuleOccurrence> rules) {
        Set<String> annotators = Set.copyOf(pair.links().keySet());
        RuleEntry.Source everyone = new RuleEntry.Source(pair.id(), annotators);
        Map<String, Set<Rule>> byAnnotator = annotators.stream()
                .filter(any -> annotators.size() > 1)
                .collect(Collectors.toMap(
                        name -> name,
                        name -> pair.trimmed().rules(List.of(pair.usedLinksOf(name)), LinkChoice.HARMLESS).stream()
                                .map(RuleOccurrence::rule)
                                .collect(toSet())));
        List<Tally> own = new ArrayList<>();
        for (RuleOccurrence each : rules) {
            Tally tally = tallyOf(pair.pair(), each);

            tally.sourcesToChange()
                    .add(
                            byAnnotator.isEmpty()
                                    ? everyone
                                    : new RuleEntry.Source(
                                            pair.id(),
                                            annotators.stream()
                                                    .filter(name -> byAnnotator
                                                            .getOrDefault(name, Set.of())
                                                            .contains(each.rule()))
                                                    .collect(toSet())));
            own.add(tally);
        }

        read.put(
                pair.id(),
                new ExtractedPair(
                        pair,
                        List.copyOf(own),
                        !rules.isEmpty(),
                        StoredWhole.degree(pair.pair(), rules) != StoredWhole.Degree.NO));
    }
}
