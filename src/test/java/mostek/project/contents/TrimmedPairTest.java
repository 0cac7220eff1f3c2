package mostek.project.contents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.language.editing.DependencyEdits;
import mostek.rules.Extractor;
import mostek.rules.LinkChoice;
import mostek.rules.RuleOccurrence;
import org.junit.jupiter.api.Test;

class TrimmedPairTest {
    private static final List<Pair> PAIRS = List.of(
            Fixtures.parsed(1, "Das Laden ist fehlgeschlagen.", "Ładowanie pliku w menu głównym nie powiodło się."),
            Fixtures.parsed(2, "Klicken Sie auf OK und warten Sie.", "Kliknij zielony przycisk OK i poczekaj chwilę."));

    @Test
    void aFreePhraseGoesWithItsPrepositionAndASmallWordStays() {
        TrimmedPair taught = new TrimmedPair(
                PAIRS.get(0), Stream.of(3, 4, 7).map(WordRef::inTarget).toList(), List.of(Fixtures.links("1-0 3-6")));

        assertThat(taught.pair().target().text()).isEqualTo("Ładowanie pliku nie powiodło się.");
        assertThat(taught.moved(Fixtures.links("1-0 3-6"))).hasToString("1-0 3-3");
    }

    @Test
    void whateverIsLeftOutTheRestIsATreeAndEachRuleIsAtItsNode() {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            Pair pair = PAIRS.get(round % 2);
            Alignment links = new Alignment(Stream.generate(() -> Link.sure(
                            random.nextInt(pair.source().size()),
                            random.nextInt(pair.target().size())))
                    .limit(3)
                    .toList());
            TrimmedPair taught = new TrimmedPair(
                    pair,
                    random.ints(4, 0, pair.target().size())
                            .mapToObj(WordRef::inTarget)
                            .toList(),
                    List.of(links));

            assertThat(DependencyEdits.isTree(taught.pair().target().dependencies()))
                    .isTrue();
            assertThat(taught.rules(List.of(links), LinkChoice.SURE))
                    .map(RuleOccurrence::node)
                    .containsExactlyElementsOf(Extractor.extract(pair, links).stream()
                            .map(RuleOccurrence::node)
                            .toList());
        }
    }
}
