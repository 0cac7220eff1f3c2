package mostek.translate.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import mostek.Fixtures;
import mostek.support.Packer;
import mostek.support.Unpacker;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the translation memory gives back, from a trained model and from one that was packed for the cache. */
class RecallTest {
    private static final TranslationModel TRAINED = Fixtures.model(Fixtures.corpus("""
        Der Akku ist leer. | Akumulator jest pusty.
        Der Akku ist leer. | Bateria jest pusta.
        Der Ofen ist heiß. | Piec jest gorący.
        Der Ofen ist heiß. | Piec jest gorący.
        Der Ofen ist heiß. | Piekarnik jest gorący.
        Warten Sie 2 Minuten. | Odczekaj 2 minuty. | 0-0 2-1 3-2 4-3
        Nehmen Sie 1,5 Liter. | Weź 1,5 litra. | 0-0 2-1 3-2 4-3
        """));

    private static final TranslationModel UNPACKED = unpacked();

    private static TranslationModel unpacked() {
        ByteBuffer bytes = ByteBuffer.wrap(Packer.pack(TRAINED.packed()));
        return new TranslationModel(
                Fixtures.LANGUAGES, TRAINED.dictionary, Unpacker.unpack(bytes, TranslationModel.Packed.class));
    }

    private static Optional<String> recalled(TranslationModel model, String german) {
        FullTranslator translator = new FullTranslator(new DecoderSetup(model, FeatureWeights.shipped()), Map.of());
        return translator
                .recall(translator.read(german))
                .map(found -> found.target().text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Der Ofen ist heiß. | Piec jest gorący.
        Der Akku ist leer. | Bateria jest pusta.
        """)
    void theCommonestTranslationWinsAndThenTheLatest(String german, String polish) {
        assertThat(recalled(TRAINED, german)).contains(polish);
        assertThat(recalled(UNPACKED, german)).contains(polish);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Warten Sie 23 Minuten. | Odczekaj 23 minuty.
        Warten Sie 12 Minuten. |
        Warten Sie 2,5 Minuten. |
        Nehmen Sie 0,5 Liter. | Weź 0,5 litra.
        Nehmen Sie 5 Liter. |
        """)
    void anotherNumberIsFilledInOnlyIfItsNounKeepsItsEnding(String german, String polish) {
        assertThat(recalled(TRAINED, german)).isEqualTo(Optional.ofNullable(polish));
        assertThat(recalled(UNPACKED, german)).isEqualTo(Optional.ofNullable(polish));
    }
}
