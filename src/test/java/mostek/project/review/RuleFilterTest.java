package mostek.project.review;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.Basis;
import mostek.rules.LinkChoice;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.RuleKind;
import mostek.rules.RuleOccurrence;
import mostek.rules.RuleOrigin;
import mostek.rules.SourcedRule;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFilterTest {
    /** The pair with each id has the links of the annotator at that index. */
    private static final List<String> ANNOTATORS = List.of("Ala", "Ben");

    private static final List<RuleEntry> ENTRIES = List.of(
            entry("Düse", "dysza", Basis.MINIMAL, "Ala", "Ben", "Ben"),
            entry("Walze", "wałek", Basis.MINIMAL, "Ala"),
            entry("feine Düse", "cienka dysza", Basis.COMPOSED, "Ben"),
            entry("warten auf [1]", "czekać na [1]", Basis.FRAME, "Ben"),
            entry("Düsenkopf", "głowica", Basis.DICTIONARY),
            entry("und", "i", Basis.FUNCTION_WORD),
            entry("Toner", "toner", Basis.LOAN_WORD));
    private static final Reviews REVIEWS =
            Reviews.NONE.with(List.of(Review.undecided(ENTRIES.get(1).rule()).with(Review.State.REJECTED)));

    /** A rule with one occurrence for each of the annotators. */
    private static RuleEntry entry(String source, String target, Basis basis, String... annotators) {
        return RuleEntry.of(SourcedRule.of(WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES), basis)
                .withOrigins(RuleOrigin.ofPairs(
                        Stream.of(annotators).map(ANNOTATORS::indexOf).toList())));
    }

    private static Optional<AnnotatedPair> pair(int id) {
        return Optional.of(AnnotatedPair.unlinked(Fixtures.CABLE.pair())
                .withLinks(ANNOTATORS.get(id), Fixtures.CABLE.alignment()));
    }

    private static String firstWords(RuleFilter filter) {
        return filter.apply(new SearchableRules(ENTRIES), REVIEWS, RuleFilterTest::pair).stream()
                .map(entry -> entry.rule().input().get(0).text())
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MINIMAL      | Düse Walze
        LARGER       | feine warten
        FRAMES       | warten
        DICTIONARIES | Düsenkopf
        GRAMMAR      | und
        GUESSES      | Toner
        OWN          | Walze
        ALL          | Düse Walze feine warten Düsenkopf und Toner
        """)
    void eachScopeListsItsOwnRules(RuleFilter.Scope scope, String expected) {
        assertThat(firstWords(RuleFilter.of(scope))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        duse        | 0 | 9 | ''  |          | Düse feine Düsenkopf
        "düse"      | 0 | 9 | ''  |          | Düse feine
        düse cienka | 0 | 9 | ''  |          | feine
        walek       | 0 | 9 | ''  |          | Walze
        ''          | 2 | 9 | ''  |          | Düse
        ''          | 1 | 1 | ''  |          | Walze feine warten
        ''          | 0 | 9 | Ala |          | Düse Walze
        ''          | 0 | 9 | ''  | REJECTED | Walze
        ''          | 0 | 9 | Ala | OPEN     | Düse
        """)
    void aRuleMustMeetEveryCondition(
            String search, int fewest, int most, String annotator, Review.State state, String expected) {
        RuleFilter filter = new RuleFilter(
                search,
                RuleFilter.Scope.ALL,
                Optional.empty(),
                "",
                fewest,
                most,
                annotator,
                Optional.ofNullable(state));

        assertThat(firstWords(filter)).isEqualTo(expected);
    }

    @Test
    void rulesAreFilteredByKindAndByTheLabelThatTheyBuild() {
        List<RuleEntry> entries = Fixtures.rules(Fixtures.CABLE).stream()
                .map(each -> RuleEntry.of(each.asSourcedRule(1)))
                .toList();
        RuleFilter filter =
                new RuleFilter("", RuleFilter.Scope.ALL, Optional.of(RuleKind.MIXED), "NP", 0, 9, "", Optional.empty());

        assertThat(filter.apply(new SearchableRules(entries), Reviews.NONE, RuleFilterTest::pair))
                .map(entry -> entry.rule().toString())
                .containsExactly("das x0:AP Stromkabel → NP(x0 N(kabel) A(zasilający))");
    }

    @Test
    void inAPairThatTwoPeopleLinkedEachHasOnlyTheRulesOfTheirOwnLinks() {
        Alignment all = Fixtures.CABLE.alignment();
        AnnotatedPair pair = AnnotatedPair.unlinked(Fixtures.CABLE.pair())
                .withLinks("Ala", all)
                .withLinks("Ben", new Alignment(all.links().subList(0, 1)));
        SearchableRules rules = new SearchableRules(pair.rules(LinkChoice.HARMLESS).stream()
                .map(each -> RuleEntry.of(each.asSourcedRule(pair.id())))
                .toList());
        RuleFilter ala =
                new RuleFilter("", RuleFilter.Scope.MINIMAL, Optional.empty(), "", 0, 9, "Ala", Optional.empty());

        assertThat(ala.apply(rules, Reviews.NONE, id -> Optional.of(pair)))
                .hasSizeLessThan(pair.rules(LinkChoice.HARMLESS).size())
                .map(RuleEntry::rule)
                .hasSameElementsAs(Fixtures.rules(Fixtures.CABLE).stream()
                        .map(RuleOccurrence::rule)
                        .toList());
    }
}
