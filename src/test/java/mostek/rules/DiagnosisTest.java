package mostek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Tree;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static Diagnosis ofWord(AlignedPair pair, int word) {
        return Diagnosis.of(pair.pair(), pair.alignment(), pair.pair().tree().wordNodes()[word], Alignment.EMPTY);
    }

    @Test
    void theWorkedExamplesTwoNodesWithNoRuleAreExplained() {
        Diagnosis noun = ofWord(Fixtures.CABLE, 2);
        assertThat(noun.cause()).isEqualTo(Diagnosis.Cause.SHARED);
        assertThat(noun.explain(Fixtures.CABLE.pair())).contains("share “Stromkabel” with “zasilający”");
        assertThat(noun.fix()).containsExactly(Link.sure(2, 2), Link.sure(4, 3));

        Diagnosis verb = ofWord(Fixtures.CABLE, 0);
        assertThat(verb.cause()).isEqualTo(Diagnosis.Cause.GAP);
        assertThat(verb.fix()).containsExactly(Link.sure(5, 0));
        assertThat(verb.gained()).map(each -> each.rule().toString()).contains("ich ziehe → V(odłączam)");
    }

    @Property(tries = 300, seed = "6")
    void noSmallerSetOfLinksFreesTheNode(@ForAll long seed) {
        AlignedPair pair = new RandomPairs(seed, 0).next(1, 6);
        Tree tree = pair.pair().tree();
        List<Link> links = pair.alignment().links();
        for (int node = 0; node < tree.size(); node++) {
            int fewest = Integer.MAX_VALUE;
            for (int subset = 0; subset < 1 << links.size(); subset++) {
                int removed = subset;
                if (new SpanMasks(tree, pair.alignment().without(link -> (removed >> links.indexOf(link) & 1) != 0))
                        .isInducing(node)) {
                    fewest = Math.min(fewest, Integer.bitCount(subset));
                }
            }
            if (fewest < Integer.MAX_VALUE) {
                List<Link> fix = Diagnosis.of(pair.pair(), pair.alignment(), node, Alignment.EMPTY)
                        .fix();
                assertThat(fix).hasSize(fewest);
                assertThat(new SpanMasks(tree, pair.alignment().without(fix::contains)).isInducing(node))
                        .isTrue();
            }
        }
    }

    @Test
    void aPairThatIsNearlyOneRuleNamesTheLinkThatTiesIt() {
        AlignedPair pair = Fixtures.pair(
                1,
                "a b c d e f .",
                "(S (X (X (X (X (X (N p) (N q)) (N r)) (N s)) (N t)) (N u)) (P .))",
                "0-0 0-1 0-2 0-3 0-4 0-5 6-6");
        AlignedPair tied = Fixtures.pair(
                1,
                "a b c d e .",
                "(S (X (N p) (N q) (N r) (N s) (N t)) (P .))",
                "0-0 1-0 1-1 2-1 2-2 3-2 3-3 4-3 4-4 5-5");

        assertThat(StoredWhole.degree(pair.pair(), Fixtures.rules(pair))).isEqualTo(StoredWhole.Degree.NEARLY);
        assertThat(Diagnosis.ofWhole(tied.pair(), tied.alignment(), Alignment.EMPTY)
                        .fix())
                .hasSize(1);
    }

    @Test
    void theFixTakesSuggestionsBeforeAPersonsLink() {
        AlignedPair pair = Fixtures.pair(
                1, "Akku heute laden Gerät", "(S (N akumulator) (V ładuj) (ADV dziś))", "0-0 3-0 1-2 2-1");
        int noun = pair.pair().tree().wordNodes()[0];

        assertThat(Diagnosis.of(pair.pair(), pair.alignment(), noun, Fixtures.links("0-0"))
                        .fix())
                .containsExactly(Link.sure(3, 0));
        assertThat(Diagnosis.of(pair.pair(), pair.alignment(), noun, Fixtures.links("3-0"))
                        .fix())
                .containsExactly(Link.sure(0, 0));
        assertThat(Diagnosis.of(pair.pair(), pair.alignment(), noun, Fixtures.links("0-0 3-0"))
                        .fix())
                .containsExactly(Link.sure(1, 2), Link.sure(2, 1));
    }
}
