package mostek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewsTest {
    private static final Rule RED = rule("rote", "czerwony");
    private static final Rule RED_KEY = rule("rote Taste", "czerwony przycisk");

    private static Rule rule(String source, String target) {
        return Rule.ofForms(List.of(source.split(" ")), "XP", List.of(target.split(" ")));
    }

    private static Review decided(Rule rule, Review.State state) {
        return Review.undecided(rule).with(state);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        OPEN,      COMPOSED, true,  true
        OPEN,      COMPOSED, false, true
        APPROVED,  COMPOSED, true,  true
        APPROVED,  COMPOSED, false, false
        PREFERRED, COMPOSED, true,  false
        OPEN,      MEMORY,   true,  false
        """)
    void aRejectedPartBarsALargerRuleUnlessThatIsVouchedFor(
            Review.State state, Basis basis, boolean restsOnIt, boolean isBarred) {
        Reviews reviews = Reviews.NONE.with(List.of(decided(RED, Review.State.REJECTED), decided(RED_KEY, state)));
        List<SourcedRule> parts = restsOnIt ? List.of(SourcedRule.of(RED, Basis.MINIMAL)) : List.of();

        assertThat(reviews.rejectionOf(new SourcedRule(RED_KEY, List.of(), basis, List.of(), () -> parts)))
                .isEqualTo(isBarred ? Optional.of(RED) : Optional.empty());
    }

    @Test
    void aRejectionIgnoresCapitalsAndSparesOtherTranslations() {
        Reviews reviews = Reviews.NONE.with(List.of(decided(RED, Review.State.REJECTED)));

        assertThat(reviews.rejects(rule("Rote", "Czerwony"))).isTrue();
        assertThat(reviews.rejects(rule("rote Taste", "purpurowy przycisk"))).isFalse();
    }

    @Test
    void aNewPreferenceWithdrawsOnlyItsRival() {
        Rule purple = rule("rote", "purpurowy");
        Reviews before = Reviews.NONE.with(List.of(Review.written(RED), Review.written(RED_KEY)));

        Reviews after = before.with(before.withWithdrawnRivals(List.of(Review.written(purple))));

        assertThat(after.written()).containsExactlyInAnyOrder(RED_KEY, purple);
    }
}
