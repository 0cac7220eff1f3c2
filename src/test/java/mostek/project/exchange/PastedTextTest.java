package mostek.project.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mostek.corpus.Languages;
import org.junit.jupiter.api.Test;

class PastedTextTest {
    private static List<String> pairs(String source, String target) {
        return PastedText.of(source, target, Languages.GERMAN_POLISH).rows().stream()
                .map(row -> row.source() + "=" + row.target())
                .toList();
    }

    @Test
    void paragraphsArePairedSentenceBySentence() {
        assertThat(pairs("Es druckt. Es piept.", "Drukuje.\n\nPiszczy."))
                .containsExactly("Es druckt.=Drukuje.", "Es piept.=Piszczy.");
    }

    @Test
    void aLineWhoseSidesSplitDifferentlyStaysWhole() {
        assertThat(pairs("Es druckt. Es piept.\nGut.", "Drukuje i piszczy.\nDobrze."))
                .containsExactly("Es druckt. Es piept.=Drukuje i piszczy.", "Gut.=Dobrze.");
    }

    @Test
    void twoColumnsMayComeInOneBox() {
        assertThat(pairs("Akku\takumulator\r\nBand\ttaśma\r\n", "")).containsExactly("Akku=akumulator", "Band=taśma");
    }

    @Test
    void aSentenceWithNoFellowIsRefused() {
        PastedText text = PastedText.of("Eins. Zwei.\nDrei.", "Jeden.", Languages.GERMAN_POLISH);
        assertThat(text.unmatched()).isEqualTo(2);
        assertThatThrownBy(() -> text.read(Languages.GERMAN_POLISH, warning -> {}, pair -> {}))
                .hasMessageContaining("more sentences");
    }
}
