package mostek.translate.model;

import static mostek.translate.TestTranslators.rulesUsed;
import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.trace.Narrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final String WAITING = """
            Das Kind freut sich über das Buch. | Dziecko cieszy się z książki. | 1-0 2-1 3-2 4-3 6-4 7-5
            Die Lampe hängt über dem Tisch. | Lampa wisi nad stołem. | 1-0 2-1 3-2 5-3 6-4
            Die Blume hängt über dem Stuhl. | Kwiat wisi nad krzesłem. | 1-0 2-1 3-2 5-3 6-4
            """;

    private static List<String> framesOf(String pair) {
        AlignedPair linked = Fixtures.corpus(pair).get(0);
        return Frame.rulesOf(
                        Example.of(linked.pair(), linked.alignment(), Fixtures.LANGUAGES), Fixtures.LANGUAGES.target())
                .stream()
                .map(frame -> Narrator.spell(frame.rule()).replaceAll("[“”]", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Benennen Sie die Datei um. | Zmień nazwę pliku. | 0-0 0-1 4-0 3-2 5-3 ; umbenennen [noun phrase] → zmienić nazwę [genitive]
            Klicken Sie auf die Lampe. | Kliknij lampę. | 0-0 4-1 5-2 ; klicken auf [noun phrase] → kliknąć [accusative]
            Wir warten auf den Zug. | Czekamy na pociąg. | 1-0 2-1 4-2 5-3 ; warten auf [noun phrase] → czekać na [accusative]
            Drücken Sie mit der Hand. | Naciśnij za pomocą ręki. | 0-0 2-1 4-3 5-4 ; mit [noun phrase] → za pomocą [genitive]
            """)
    void linksTeachWhatAWordDemandsOfItsFiller(String pair, String frame) {
        assertThat(framesOf(pair)).contains(frame);
    }

    @Test
    void aGenitiveThatANegationExplainsTeachesNoFrame() {
        assertThat(framesOf("Öffnen Sie die Klappe nicht. | Nie otwieraj klapy. | 0-1 3-2 4-0 5-3"))
                .isEmpty();
    }

    @Test
    void theFrameOfAHeadBeatsTheUsualPrepositionUntilItIsRejected() {
        FullTranslator translator = taught(WAITING);
        String german = "Die Frau freut sich sehr über die rote Tasche.";
        Rule frame = rulesUsed(translator, german).stream()
                .filter(rule -> FrameRules.governmentOf(rule).isPresent())
                .findFirst()
                .orElseThrow();

        assertThat(translate(translator, german)).endsWith(" z czerwonej torby.");
        assertThat(translate(translator, "Das Kabel hängt über der roten Tasche."))
                .endsWith(" nad czerwoną torbą.");
        assertThat(translate(translator.after(List.of(new Review(frame, Review.State.REJECTED, "", false))), german))
                .doesNotContain(" z ")
                .contains("czerwon");
    }
}
