package mostek.project.review;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.RuleKind;
import mostek.rules.SourcedRule;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFilterTest {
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
        RuleEntry entry =
                RuleEntry.of(SourcedRule.of(WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES), basis));
        return new RuleEntry(
                entry.sourced(),
                entry.sense(),
                Stream.of(annotators)
                        .map(name -> new RuleEntry.Source(1, Set.of(name)))
                        .toList(),
                entry.words());
    }

    private static String firstWords(RuleFilter filter) {
        return filter.apply(ENTRIES, REVIEWS).stream()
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

        assertThat(filter.apply(entries, Reviews.NONE))
                .map(entry -> entry.rule().toString())
                .containsExactly("das x0:AP Stromkabel → NP(x0 N(kabel) A(zasilający))");
    }
}
