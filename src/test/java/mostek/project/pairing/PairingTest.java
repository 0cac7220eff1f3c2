package mostek.project.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.project.contents.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairingTest {
    private static final Path SAMPLE = Path.of("sample-projects/documents");
    private static final TablePairer PAIRER = new DocumentPair(
                    SAMPLE.resolve("handbuch-2025.docx"), SAMPLE.resolve("instrukcja-2025.docx"), Optional.empty())
            .read(
                    Languages.GERMAN_POLISH,
                    TablePairer.wordsKnown(Languages.GERMAN_POLISH, Optional.empty()),
                    warning -> {},
                    Progress.SILENT);

    private PairingTable table = PAIRER.around(List.of());

    private List<String> rows() {
        return table.rows().stream()
                .map(row -> table.sourceOf(row) + "=" + table.targetOf(row))
                .toList();
    }

    private RowCorrections at(String start) {
        return new RowCorrections(
                table.rows(),
                IntStream.range(0, rows().size())
                        .filter(row -> rows().get(row).startsWith(start))
                        .findFirst()
                        .orElseThrow(),
                table.settledRows());
    }

    @Test
    void theSampleIsPairedAsItWasWritten() {
        assertThat(rows())
                .hasSize(37)
                .contains(
                        "Öffnen Sie den Deckel. Nehmen Sie den Wassertank heraus.=Otwórz pokrywę i wyjmij zbiornik na wodę.",
                        "Drücken Sie die grüne Taste und warten Sie 30 Sekunden.=Naciśnij zielony przycisk. Poczekaj 30 sekund.",
                        "Rote Taste=Czerwony przycisk",
                        "Die Garantie gilt nur in Deutschland und in Österreich.=");
        assertThat(table.leftOut()).contains("Left out: 1 sentence with no partner.");
    }

    @Test
    void aSettledRowHoldsAndTheRestIsPairedRoundIt() {
        table = PAIRER.around(at("Setzen").shifted(true, true).orElseThrow());
        assertThat(rows()).contains("Setzen Sie den Filter ein.=Zamknij pokrywę.", "Rote Taste=Czerwony przycisk");
        table = PAIRER.around(at("Grüne Taste").joinedWithNext().orElseThrow());
        assertThat(rows())
                .contains(
                        "Setzen Sie den Filter ein.=Zamknij pokrywę.",
                        "Grüne Taste Startet das Programm.=Zielony przycisk Uruchamia program.");
        table = PAIRER.around(at("Grüne Taste").split().orElseThrow());
        table = PAIRER.around(at("Setzen").toggled(PairingTable.State.CONFIRMED));
        table = PAIRER.around(at("Sicherheit").toggled(PairingTable.State.DROPPED));
        assertThat(rows())
                .contains("Setzen Sie den Filter ein.=Włóż filtr.", "Startet das Programm.=Uruchamia program.");
        assertThat(table.taken()).isEqualTo(35);
    }

    @Test
    void aTableReadsBackAndADamagedOneIsNamed(@TempDir Path temp) throws IOException {
        SavedTable saved = new SavedTable(
                PAIRER.around(at("Sicherheit").toggled(PairingTable.State.DROPPED)), temp, Languages.GERMAN_POLISH);
        saved.writeTo(temp.resolve("table"));
        assertThat(SavedTable.read(temp.resolve("table"))).isEqualTo(saved);
        assertThatThrownBy(() -> SavedTable.read(
                        Files.writeString(temp.resolve("table"), "{\"rows\": [[0, 9, 0, 9, 1, \"OPEN\"]]}")))
                .hasMessageContaining("damaged");
    }
}
