package mostek.project.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissedTermsTest {
    private static final Reviews TERM = Reviews.NONE.with(
            List.of(Review.written(WrittenRuleParser.parse("Walze", "rolka dociskowa", Fixtures.LANGUAGES))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Walze reinigen  | Wyczyść wałek.            | true
        Walzen reinigen | Wyczyść wałki.            | true
        Walze reinigen  | Wyczyść rolkę.            | true
        Walze reinigen  | Wyczyść rolkę dociskową.  | false
        Walzen fehlen   | Brak rolek dociskowych.   | false
        Düse reinigen   | Wyczyść dyszę.            | false
        """)
    void aTermIsMissedOnlyIfTheTranslationLacksEveryFormOfOneOfItsWords(String german, String polish, boolean missed) {
        assertThat(Glossary.missedBy(TERM, List.of(german.split(" ")), polish, Fixtures.LANGUAGES))
                .hasSize(missed ? 1 : 0);
    }
}
