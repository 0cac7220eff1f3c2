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
import mostek.rules.Occurrence;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.rules.StoredWhole;
import org.jspecify.annotations.Nullable;

/** Lists a project's minimal rules with their sources. After an edit, only the changed pairs are read again. */
public final class RuleCatalogue {

    private final Project project;
    private final Map<Integer, Read> read = new HashMap<>();
    private final Map<Rule, Counted> tallies = new LinkedHashMap<>();

    private @Nullable Listing latest;

    /** All rules, and the pairs with links and those among them that are stored whole or nearly. */
    public record Listing(List<RuleEntry> entries, int linkedPairs, int storedWhole) {}

    private record Read(AnnotatedPair pair, List<Counted> tallies, boolean linked, boolean whole) {}

    private static final class Counted {
        final Occurrence first;
        final RuleSense sense;

        final String words;
        final List<RuleEntry.Source> sources = new ArrayList<>(1);

        Counted(Pair pair, Occurrence first) {
            this.first = first;

            sense = RuleSense.of(first.rule());
            List<Token> tokens = pair.source().tokens().subList(first.start(), first.end());
            List<String> lemmas = first.rule().input().stream()
                    .map(symbol -> tokens.stream()
                            .filter(token -> token.form().equals(symbol.text()))
                            .findFirst()
                            .map(Token::key)
                            .orElse(""))
                    .toList();
            words = RuleEntry.wordsOf(first.rule(), lemmas);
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
        List<Read> gone = read.values().stream()
                .filter(old -> !current.contains(old.pair()))
                .toList();
        gone.forEach(this::remove);
        List<AnnotatedPair> added =
                pairs.stream().filter(pair -> !read.containsKey(pair.id())).toList();
        int batch = 500;
        for (int start = 0; start < added.size(); start += batch) {
            List<AnnotatedPair> some = added.subList(start, Math.min(added.size(), start + batch));
            Iterator<List<Occurrence>> rules = some.parallelStream()
                    .map(pair -> pair.rules(LinkChoice.HARMLESS))
                    .toList()
                    .iterator();
            some.forEach(pair -> add(pair, rules.next()));
        }
        if (latest == null || !gone.isEmpty() || !added.isEmpty()) {
            latest = new Listing(
                    tallies.values().stream().map(this::entry).toList(),
                    (int) read.values().stream().filter(Read::linked).count(),
                    (int) read.values().stream().filter(Read::whole).count());
        }
        return latest;
    }

    @SuppressWarnings("ReferenceEquality") // An edit replaces a pair.
    private boolean isRead(AnnotatedPair pair) {
        Read known = read.get(pair.id());
        return known != null && known.pair() == pair;
    }

    private RuleEntry entry(Counted tally) {
        Rule rule = tally.first.rule();
        return new RuleEntry(
                new SourcedRule(rule, tally.first.links(), Basis.MINIMAL, List.of(), List::of),
                tally.sense,
                List.copyOf(tally.sources),
                tally.words);
    }

    private void remove(Read old) {
        AnnotatedPair pair = old.pair();
        read.remove(pair.id());

        for (Counted tally : old.tallies()) {
            tally.sources.removeIf(source -> source.pair() == pair.id());
            if (tally.sources.isEmpty()) {
                tallies.remove(tally.first.rule());
            }
        }
    }

    private void add(AnnotatedPair pair, List<Occurrence> rules) {
        Set<String> annotators = Set.copyOf(pair.links().keySet());
        RuleEntry.Source everyone = new RuleEntry.Source(pair.id(), annotators);
        Map<String, Set<Rule>> byAnnotator = annotators.stream()
                .filter(any -> annotators.size() > 1)
                .collect(Collectors.toMap(
                        name -> name,
                        name -> pair.taught().rules(List.of(pair.usedLinksOf(name)), LinkChoice.HARMLESS).stream()
                                .map(Occurrence::rule)
                                .collect(toSet())));
        List<Counted> own = new ArrayList<>();
        for (Occurrence each : rules) {
            Counted tally = tallies.computeIfAbsent(each.rule(), rule -> new Counted(pair.pair(), each));

            tally.sources.add(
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
                new Read(pair, own, !rules.isEmpty(), StoredWhole.degree(pair.pair(), rules) != StoredWhole.Degree.NO));
    }
}
