package mostek.documents.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineUnwrapperTest {
    /** "¶" is a line end in the text, and parts the paragraphs in the result. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            Prüfen Sie vor dem Start den Druck in der¶Leitung. => Prüfen Sie vor dem Start den Druck in der Leitung.
            Wartung¶Prüfen Sie vor dem Start den Druck in der¶Leitung. => Wartung¶Prüfen Sie vor dem Start den Druck in der Leitung.
            Die Pumpe läuft nur bei offenem Ventil.¶Der Schlauch darf nicht geknickt sein. => Die Pumpe läuft nur bei offenem Ventil.¶Der Schlauch darf nicht geknickt sein.
            Drücken Sie kurz auf die grüne Taste Ein/¶Aus. => Drücken Sie kurz auf die grüne Taste Ein/Aus.
            Die Pumpe arbeitet bei einem Druck von 2–¶4 bar. => Die Pumpe arbeitet bei einem Druck von 2–4 bar.
            Podłącz do pompy długi przewód żółto-¶-zielony. => Podłącz do pompy długi przewód żółto-zielony.
            Wyślij do naszego serwisu wiadomość e-¶mail. => Wyślij do naszego serwisu wiadomość e-mail.
            Jeden przewód żółto-zielony i drugi żółto-¶zielony. => Jeden przewód żółto-zielony i drugi żółto-zielony.
            Zum Lieferumfang der Pumpe gehören auch¶• ein Schlauch¶• ein Ventil. => Zum Lieferumfang der Pumpe gehören auch¶• ein Schlauch¶• ein Ventil.
            Die Garantie der Pumpe gilt immer bis zum¶31. Dezember. => Die Garantie der Pumpe gilt immer bis zum 31. Dezember.
            """)
    void wrappedLinesAreJoinedAndOthersAreNot(String text, String paragraphs) {
        assertThat(String.join("¶", LineUnwrapper.paragraphs(text.replace('¶', '\n'))))
                .isEqualTo(paragraphs);
    }

    @Test
    void textFromAPdfLosesItsRunningHeadsAndPageNumbers() {
        assertThat(LineUnwrapper.paragraphs("""
                Gartenpumpe GP 4
                Stellen Sie die Pumpe auf einen festen und
                Seite 1
                \fGartenpumpe GP 4
                trockenen Boden.
                Seite 2
                """))
                .containsExactly("Stellen Sie die Pumpe auf einen festen und trockenen Boden.");
    }
}
