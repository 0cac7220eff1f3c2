package mostek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;

class RuleInternerTest {
    @Test
    void equalRulesOfTwoExtractionsStayEqualAndShareTheirParts() {
        RuleInterner shared = new RuleInterner();
        List<RuleOccurrence> once = Fixtures.rules(Fixtures.CABLE);
        List<RuleOccurrence> again = Fixtures.rules(Fixtures.CABLE);

        assertThat(once).zipSatisfy(again, (one, other) -> {
            Rule rule = shared.of(one.rule());
            assertThat(rule).isEqualTo(one.rule());
            assertThat(shared.of(other.rule()).body()).isSameAs(rule.body());
        });
    }
}
