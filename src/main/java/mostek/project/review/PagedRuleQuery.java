package mostek.project.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Pair;
import mostek.corpus.PhraseLabels;
import mostek.corpus.TextQuery;
import mostek.language.synthesis.SourceWord;
import mostek.project.contents.AnnotatedPair;
import mostek.project.learning.Learning;
import mostek.rules.Basis;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.support.Derived;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.ChartSpan;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TranslationOption;

/**
 * Gathers the chart engine's rules from every source for the Rules screen. A pair has hundreds of larger rules, so those are
 * extracted from one page of pairs at a time, among the pairs that have the words searched for. One thread at a time uses
 * it.
 */
public final class PagedRuleQuery {
    public static final int PAIRS_PER_PAGE = 100;

    private final Learning learning;
    private final RuleCatalogue catalogue;
    private final Supplier<List<RuleEntry>> others;

    private List<AnnotatedPair> page = List.of();
    private List<RuleEntry> larger = List.of();

    /**
     * The rules to filter.
     *
     * @param parts the lists of rules. Each stays the same object while it is unchanged, so a caller can cache by identity
     * @param pairs the numbers of the pairs that the larger rules are extracted from
     * @param more whether further pairs match the search
     */
    public record Candidates(
            RuleCatalogue.Listing listing, List<List<RuleEntry>> parts, List<Integer> pairs, boolean more) {
        public static Candidates of(RuleCatalogue.Listing listing) {
            return new Candidates(listing, List.of(listing.entries()), List.of(), false);
        }

        public boolean isEmpty() {
            return parts.stream().allMatch(List::isEmpty);
        }
    }

    public PagedRuleQuery(Learning learning) {
        this.learning = learning;
        catalogue = new RuleCatalogue(learning.minimalRules());
        others = new Derived<>(
                learning::dictionary,
                () -> learning.translators().inventory(List.of()).otherRules().stream()
                        .filter(each -> each.basis() != Basis.OWN)
                        .map(RuleEntry::of)
                        .toList());
    }

    /** The rules of all sources, without the larger rules, which take a moment to extract for a new search. */
    public Candidates allButLarger() {
        RuleCatalogue.Listing minimal = catalogue.listing();
        return new Candidates(minimal, List.of(minimal.entries(), others.get()), List.of(), false);
    }

    /** The rules in the filter's scope, for a page that counts from 0. Throws a {@link CancellationException} once cancelled. */
    public Candidates candidates(RuleFilter filter, int pageNumber, BooleanSupplier cancelled) {
        TextQuery searched = filter.searched();
        RuleFilter.Scope scope = filter.scope();
        boolean paged =
                scope == RuleFilter.Scope.LARGER || scope == RuleFilter.Scope.FRAMES || scope == RuleFilter.Scope.ALL;
        List<AnnotatedPair> found = !paged
                ? List.of()
                : List.copyOf(learning.project().pairs()).stream()
                        .takeWhile(pair -> !cancelled.getAsBoolean())
                        .filter(pair -> !pair.isBad() && hasAll(pair.pair(), searched))
                        .skip((long) pageNumber * PAIRS_PER_PAGE)
                        .limit(PAIRS_PER_PAGE + 1)
                        .toList();
        List<AnnotatedPair> wanted = found.subList(0, Math.min(found.size(), PAIRS_PER_PAGE));
        if (paged && !wanted.equals(page)) {
            larger = largerRules(wanted, cancelled);
            page = wanted;
        }
        RuleCatalogue.Listing minimal = catalogue.listing();
        List<List<RuleEntry>> parts = switch (scope) {
            case MINIMAL, OWN -> List.of(minimal.entries());
            case LARGER, FRAMES -> List.of(larger);
            case DICTIONARIES, GRAMMAR -> List.of(others.get());
            case GUESSES -> List.of(others.get(), guessesAt(filter.search()));
            case ALL -> List.of(minimal.entries(), larger, others.get());
        };
        return new Candidates(
                minimal,
                parts,
                paged ? page.stream().map(AnnotatedPair::id).toList() : List.of(),
                found.size() > PAIRS_PER_PAGE);
    }

    private static boolean hasAll(Pair pair, TextQuery searched) {
        StringJoiner words = new StringJoiner(" ", " ", " ").add(PhraseLabels.ANY);
        Stream.of(pair.source(), pair.target())
                .flatMap(side -> side.tokens().stream())
                .forEach(token -> words.add(token.form()).add(token.lemma()));
        IntStream.range(0, pair.tree().size()).mapToObj(pair.tree()::label).forEach(words::add);
        return searched.matches(words.toString());
    }

    private List<RuleEntry> largerRules(List<AnnotatedPair> pairs, BooleanSupplier cancelled) {
        Map<String, String> lemmas = new HashMap<>();
        for (AnnotatedPair pair : pairs) {
            pair.pair().source().tokens().forEach(token -> lemmas.putIfAbsent(token.form(), token.key()));
        }
        return learning.translators().inventory(pairs).rulesOfPairs(cancelled).parallelStream()
                .filter(each -> each.basis() != Basis.MINIMAL)
                .map(each -> RuleEntry.of(
                        each,
                        each.rule().input().stream()
                                .map(symbol -> lemmas.getOrDefault(symbol.text(), ""))
                                .toList()))
                .toList();
    }

    /** The rules that would be guessed for the words searched for. */
    private List<RuleEntry> guessesAt(String search) {
        if (search.isBlank()) {
            return List.of();
        }
        FullTranslator translator = learning.translators().full();
        List<SourceWord> words = learning.languages()
                .source()
                .sourceWords(translator.read(search).words());
        SentenceRules rules = new SentenceRules(translator.setup().model(), words, Set.of(), Reviews.NONE, false);
        return SourcedRule.distinct(IntStream.range(0, words.size())
                        .boxed()
                        .flatMap(word -> rules.at(new ChartSpan(word, word + 1, List.of(), false)).stream())
                        .flatMap(group -> group.options().stream())
                        .map(TranslationOption::sourced)
                        .filter(each -> each.basis().source() == Basis.Source.GUESSES && each.basis() != Basis.UNKNOWN))
                .stream()
                .map(RuleEntry::of)
                .toList();
    }
}
