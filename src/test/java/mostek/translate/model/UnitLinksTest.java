package mostek.translate.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitLinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Wir warten auf den Bus. | Czekamy na autobus. | 1-0 1-1 4-2 5-3 ; warten ; czekamy
        Wir warten auf den Bus. | Czekamy na autobus. | 1-0 4-1 4-2 5-3 ; Bus ; autobus
        Wir warten auf den Bus. | Czekamy na autobus. | 1-0 4-1 4-2 5-3 ; auf ; na
        Wählen Sie beispielsweise Rot. | Wybierz na przykład czerwony. | 0-0 2-2 3-3 4-4 ; beispielsweise ; na przykład
        Schalten Sie den Ofen aus. | Wyłącz piekarnik. | 4-0 3-1 5-2 ; Schalten ; wyłącz
        """)
    void aSloppyLinkStillGivesAWordItsWholeTranslationAndNoMore(String pair, String german, String polish) {
        AlignedPair linked = Fixtures.corpus(pair).get(0);
        Example example = Example.of(linked.pair(), linked.alignment(), Fixtures.LANGUAGES);
        int word = Stream.of(example.source)
                .map(each -> each.token().form())
                .toList()
                .indexOf(german);

        assertThat(example.wordsAt(example.unitOf(word))).map(each -> each.form).containsExactly(polish.split(" "));
    }
}
