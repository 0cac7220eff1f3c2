package mostek.translate.decoder;

import static mostek.translate.TestTranslators.taught;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import mostek.translate.model.FeatureWeights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FragmentCoverTest {
    private static final FullTranslator TRANSLATOR = taught("""
            Öffnen Sie die rote Tür mit dem Schlüssel. | Otwórz czerwone drzwi kluczem. | 0-0 3-1 4-2 7-3 8-4
            Das elektrische Gerät steht auf dem Tisch. | Urządzenie elektryczne stoi na stole. | 1-1 2-0 3-2 4-3 6-4 7-5
            Schließen Sie die Tür und warten Sie. | Zamknij drzwiczki i poczekaj. | 0-0 3-1 4-2 5-3 7-4
            """);
    private static final List<String> WORDS =
            List.of("Öffnen Sie die rote elektrische Tür mit dem Schlüssel Gerät steht auf Tisch und warten Lampe , ."
                    .split(" "));

    /** The reference scores each hypothesis from its rules and its whole row of words, with nothing kept from its parts. */
    @Property(tries = 80, seed = "26")
    void translationsComeBestFirstEachOnceAndWithTheirTrueScores(@ForAll long seed) {
        Random random = new Random(seed);
        String german = String.join(
                " ",
                random.ints(1 + random.nextInt(9), 0, WORDS.size())
                        .mapToObj(WORDS::get)
                        .toList());
        SentenceSearch search = TRANSLATOR.searchOf(TRANSLATOR.read(german), false, false);
        FragmentCover cover = search.cover(ChartObserver.NONE, null);

        List<Hypothesis> found = Stream.generate(cover::next)
                .takeWhile(Optional::isPresent)
                .limit(30)
                .map(Optional::orElseThrow)
                .toList();

        assertThat(found).isNotEmpty().extracting(Hypothesis::signature).doesNotHaveDuplicates();
        for (int at = 0; at < found.size(); at++) {
            Hypothesis each = found.get(at);
            assertThat(each.score)
                    .isCloseTo(FeatureWeights.shipped().score(search.reranker().featuresOf(each)), within(0.01f));
            assertThat(each.score).isLessThanOrEqualTo(found.get(Math.max(0, at - 1)).score + 0.01f);
        }
    }
}
