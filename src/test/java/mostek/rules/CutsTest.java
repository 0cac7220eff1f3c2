package mostek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Pair;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CutsTest {
    private static List<SourcedRule> larger(AlignedPair pair) {
        return Cuts.phrasesOf(pair.pair(), List.of(pair.alignment())).stream()
                .filter(each -> each.basis() != Basis.MINIMAL)
                .toList();
    }

    @Test
    void rulesAreComposedWideNodesAreSplitAndWordGroupsAreKept() {
        assertThat(larger(Fixtures.BUTTON))
                .map(each -> each.basis().label() + " " + each.rule())
                .contains(
                        "composed grüne Taste → NP(AP(A(zielony)) N(przycisk))",
                        "composed ich drücke die x0:NP → VP(V(naciskam) x0)",
                        "word-group ich drücke die grüne → XP(V(naciskam) A(zielony))");
        assertThat(larger(Fixtures.pair(1, "a b c", "(S (N x) (V y) (N z))", "0-0 1-1 2-2")))
                .filteredOn(each -> each.basis() == Basis.BINARISED)
                .map(each -> each.rule().toString())
                .containsExactly("a b → XP(N(x) V(y))", "b c → XP(V(y) N(z))");
    }

    @Test
    void largerRulesComeInTheOrderOfTheFirstRelease() {
        assertThat(larger(Fixtures.pair(1, "a b c", "(S (NP (A z) (N y)) (V x))", "0-2 1-1 2-0")))
                .map(each -> each.rule().toString())
                .containsExactly(
                        "b c → NP(A(z) N(y))",
                        "a b c → S(NP(A(z) N(y)) V(x))",
                        "a x0:NP → S(x0 V(x))",
                        "a b → XP(N(y) V(x))");
    }

    @Property(tries = 300, seed = "8")
    void everyRuleHoldsExactlyTheLinksOfItsOwnWords(@ForAll long seed) {
        AlignedPair aligned = new RandomPairs(seed, 0).next(1, 10);
        Pair pair = aligned.pair();
        for (SourcedRule each : larger(aligned)) {
            List<String> words = Stream.concat(
                            each.rule().input().stream().map(Symbol::text),
                            each.rule().words().stream().map(Body.Terminal::form))
                    .toList();

            assertThat(each.links())
                    .map(link -> each.rule().input().get(link.source()).text() + " – "
                            + ((Body.Terminal) each.rule().output().get(link.target())).form())
                    .containsExactlyElementsOf(aligned.alignment().links().stream()
                            .filter(link -> words.contains(pair.source().form(link.source()))
                                    || words.contains(pair.target().form(link.target())))
                            .map(pair::describe)
                            .toList());
        }
    }
}
