package mostek.ui.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.translate.Translation;
import mostek.translate.Translation.Written;
import org.junit.jupiter.api.Test;

class TranslationFootnotesTest {
    @Test
    void unknownWordsAreNamedOnceAndToldApartFromGuesses() {
        Translation translation = new Translation(
                List.of(
                        new Written("Rakel", false, true, 0, false),
                        new Written("dźwignia", true, false, 1, true),
                        new Written("Rakel", true, true, 2, false)),
                0,
                false,
                Map.of());

        assertThat(TranslationFootnotes.textFor(translation, Optional.empty(), "", false))
                .isEqualTo("Left as it is, since no rule fits: Rakel.  Words in italics are guesses.");
    }
}
