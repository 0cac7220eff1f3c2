package mostek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Tree;
import org.junit.jupiter.api.Test;

class ExtractorTest {
    private static List<String> listed(List<RuleOccurrence> rules) {
        return rules.stream()
                .map(each -> each.rule().kind().label() + " " + each.rule())
                .toList();
    }

    @Test
    void theFirstPairOfTheWorkedExampleGivesFiveRules() {
        assertThat(listed(Fixtures.rules(Fixtures.CABLE)))
                .containsExactly(
                        "dictionary rote → A(czerwony)",
                        "parsing x0:A → AP(x0)",
                        "mixed das x0:AP Stromkabel → NP(x0 N(kabel) A(zasilający))",
                        "mixed ich ziehe x0:NP ab → VP(V(odłączam) x0)",
                        "parsing x0:VP → S(x0)");
    }

    @Test
    void theSecondGivesSevenAndADiscard() {
        assertThat(listed(Fixtures.rules(Fixtures.BUTTON)))
                .containsExactly(
                        "dictionary ich drücke → V(naciskam)",
                        "dictionary grüne → A(zielony)",
                        "parsing x0:A → AP(x0)",
                        "dictionary Taste → N(przycisk)",
                        "parsing x0:AP x1:N → NP(x0 x1)",
                        "parsing x0:V x1:NP → VP(x0 x1)",
                        "parsing x0:VP → S(x0)",
                        "discard die → ()");
    }

    @Test
    void slotsAreNumberedInInputOrder() {
        assertThat(listed(Fixtures.rules(Fixtures.pair(1, "rotes Licht", "(NP (N światło) (A czerwone))", "0-1 1-0"))))
                .contains("parsing x0:A x1:N → NP(x1 x0)");
    }

    @Test
    void anUnlinkedSourceWordBreaksNoRuleAndAnUnlinkedTargetWordStaysInTheBody() {
        assertThat(listed(Fixtures.rules(Fixtures.pair(1, "geht mal an", "(VP (V włącza) (P się))", "0-0 2-0"))))
                .containsExactly("dictionary geht an → V(włącza)", "parsing x0:V → VP(x0 P(się))", "discard mal → ()");
    }

    @Test
    void aPairWithNoLinksGivesNothing() {
        assertThat(Fixtures.rules(Fixtures.unlinked(Fixtures.CABLE))).isEmpty();
    }

    @Test
    void aPossibleLinkIsUsedOnlyWhereItCostsNoRule() {
        Tree tree = Fixtures.BUTTON.pair().tree();
        Alignment links = Fixtures.links("0?0 0?2 1-0 3-1 4-2");

        assertThat(LinkChoice.HARMLESS.select(tree, links)).hasToString("0?0 1-0 3-1 4-2");
        assertThat(LinkChoice.SURE.select(tree, links)).hasToString("1-0 3-1 4-2");
    }

    @Test
    void whatTwoAnnotatorsBothFindCountsOnce() {
        List<Alignment> both = List.of(Fixtures.BUTTON.alignment(), Fixtures.links("1-0 3-1 4-2"));

        assertThat(listed(Extractor.extract(Fixtures.BUTTON.pair(), both, LinkChoice.SURE)))
                .doesNotHaveDuplicates()
                .contains("dictionary drücke → V(naciskam)", "dictionary ich drücke → V(naciskam)", "discard ich → ()")
                .hasSize(8 + 2);
    }

    @Test
    void wordsThatLookLikeNotationStayWords() {
        RuleOccurrence rule = Fixtures.rules(Fixtures.pair(1, "x0:NP [X] |||", "(N -LRB-)", "0-0 1-0 2-0"))
                .get(0);

        assertThat(rule.rule()).hasToString("\"x0:NP\" [X] ||| → N(\"(\")");
        assertThat(MosesRules.sides(rule.rule())).isEqualTo("x0:NP &#91;X&#93; &#124;&#124;&#124; [X] ||| ( [N]");
    }

    @Test
    void oneStrayLinkIsBlamedForAPairStoredWhole() {
        AlignedPair tangled = Fixtures.pair(1, "Akku wieder laden", "(S (V ładuj) (N akumulator))", "0-1 1-0 2-0 2-1");

        assertThat(StoredWhole.degree(tangled.pair(), Fixtures.rules(tangled))).isEqualTo(StoredWhole.Degree.WHOLE);
        assertThat(StoredWhole.linksToBlame(tangled.pair(), tangled.alignment()))
                .containsExactly(Link.sure(2, 1));
        assertThat(StoredWhole.degree(Fixtures.CABLE.pair(), Fixtures.rules(Fixtures.CABLE)))
                .isNotEqualTo(StoredWhole.Degree.WHOLE);
    }

    @Test
    void severalLinksAreBlamedWhereNoSingleOneHelps() {
        AlignedPair dense = Fixtures.pair(1, "a b", "(S (X x) (Y y))", "0-0 0-1 1-0 1-1");
        List<Link> blamed = StoredWhole.linksToBlame(dense.pair(), dense.alignment());

        assertThat(blamed).hasSize(2);
        assertThat(StoredWhole.degree(
                        dense.pair(),
                        Extractor.extract(dense.pair(), dense.alignment().without(blamed::contains))))
                .isNotEqualTo(StoredWhole.Degree.WHOLE);
    }
}
