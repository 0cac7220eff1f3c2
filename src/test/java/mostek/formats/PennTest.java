package mostek.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.Pair;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PennTest {
    private static List<String> rewritten(String text) {
        return Fixtures.read(text).stream()
                .map(entry -> PennWriter.format(entry.tree().orElseThrow(), entry.sentence()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(S (N kot) (V śpi))",
                "( (S (N kot) (V śpi)) )",
                "(ROOT\n  (S\n    (N kot)\n    (V śpi)))\n\n",
                "((S(N kot)\n(V śpi)))",
                "# from a parser\n(S (NP (-NONE- *)) (N kot)\t(V  śpi))"
            })
    void layoutWrappersAndTracesMakeNoDifference(String text) {
        assertThat(rewritten(text)).containsExactly("(S (N kot) (V śpi))");
    }

    @Test
    void bracketsAsWordsAreReadEscapedOrBare() {
        assertThat(Fixtures.read("(S (P -LRB-) (N plik-LRB-i-RRB-) (P () (N (USB)) (P )))")
                        .get(0)
                        .sentence()
                        .forms())
                .containsExactly("(", "plik(i)", "(", "(USB)", ")");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(S (N kot)", "(S (N kot)))", "(S (N kot)) (V śpi))", "S (N kot))", "(S (N kot)\n(S (N pies))"})
    void unbalancedBracketsAreReportedAtTheirLine(String second) {
        assertThatThrownBy(() -> Fixtures.read("(S (N dom))\n" + second + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("input, line 2: unbalanced brackets")
                .hasMessageContaining("Balance the brackets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a) Wybierz plik", "( opcjonalnie ) Wybierz plik ( PDF )", "# 1 na liście", "(Uwaga)"})
    void textThatBeginsWithABracketIsStillText(String line) {
        assertThat(Fixtures.read(line))
                .singleElement()
                .extracting(entry -> entry.sentence().text())
                .isEqualTo(line);
    }

    @Test
    void anAbsurdlyDeepTreeIsRefusedAndOverflowsNoStack() {
        assertThatThrownBy(() -> Fixtures.read("(S ".repeat(50_000))).isInstanceOf(InputException.class);
    }

    @Property(tries = 100, seed = "8")
    void whatIsWrittenReadsBack(@ForAll long seed) {
        Pair pair = new RandomPairs(seed, 5).next(1, 20).pair();

        assertThat(Fixtures.read(PennWriter.format(pair.tree(), pair.target())))
                .containsExactly(new SentenceReader.Entry(pair.target(), Optional.of(pair.tree()), 1));
    }
}
