package mostek.project.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pairs of documents after public bug reports, with the right result for each. */
class PairingFaultsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path temp;

    static PairingTable paired(Path source, Path target) {
        return new DocumentPair(source, target, Optional.empty())
                .read(
                        Languages.GERMAN_POLISH,
                        TablePairer.wordsKnown(Languages.GERMAN_POLISH, Optional.empty()),
                        warning -> {},
                        Progress.SILENT)
                .around(List.of());
    }

    private static List<String> pairsOf(PairingTable table) {
        return table.rows().stream()
                .filter(table::isTaken)
                .map(row -> table.sourceOf(row) + " = " + table.targetOf(row))
                .toList();
    }

    private static List<String> pairsOf(String name) {
        return pairsOf(paired(FAULTS.resolve(name.replace("*", "de")), FAULTS.resolve(name.replace("*", "pl"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pdf-columns-drawn-by-row.*.pdf",
                "pdf-narrow-ragged-columns.*.pdf",
                "pdf-both-languages-in-one.pdf"
            })
    void theLayoutAndTheOrderOfChaptersChangeNoPair(String name) {
        assertThat(pairsOf(name))
                .hasSize(12)
                .contains(
                        "Stecken Sie den Stecker erst nach der Montage in die Steckdose. = Włóż wtyczkę do gniazdka dopiero po montażu.")
                .isEqualTo(pairsOf("moved-chapter.*.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf-table-narrow-cell.*.pdf", "pdf-table-wrapped-cells.*.pdf"})
    void eachCellIsWhole(String name) {
        assertThat(pairsOf(name))
                .contains(
                        "Spannung = Napięcie",
                        "Länge des Kabels = Długość kabla",
                        "Prüfen Sie den Stecker. = Sprawdź wtyczkę.",
                        "Ziehen Sie die Schrauben am Gitter fest. = Dokręć mocno śruby na kratce.");
    }

    @Test
    void englishHeadingsCommentsAndDeletionsAreNoPairs() {
        assertThat(pairsOf("english-headings.*.txt")).hasSize(6).allMatch(pair -> pair.endsWith("."));
        assertThat(pairsOf("odt-comments-and-deletions.*.odt"))
                .containsExactly(
                        "Ziehen Sie das Kabel ab. = Odłącz kabel.", "Schalten Sie das Gerät ein. = Włącz urządzenie.");
    }

    @Test
    void aManualInSeveralLanguagesIsTakenByItsTwoParts() throws IOException {
        String english =
                "Safety instructions\n\nPlace the fan on a firm surface and keep it away from the wall.\n\nCleaning\n\nNever use petrol or alcohol when you clean the grille.\n\n";
        String french = "Consignes de sécurité\n\nPlacez le ventilateur sur une surface stable et loin du mur.\n\n";
        Path manual = Files.writeString(
                temp.resolve("manual.txt"),
                english.repeat(10) + Files.readString(FAULTS.resolve("moved-chapter.pl.txt")) + "\n" + french.repeat(10)
                        + Files.readString(FAULTS.resolve("moved-chapter.de.txt")));

        PairingTable table = paired(manual, manual);

        assertThat(pairsOf(table)).isEqualTo(pairsOf("moved-chapter.*.txt"));
        assertThat(table.leftOut()).contains("Left out: 60 passages of code or in another language.");
    }

    @Test
    void aPieceOfASentenceIsNeverSure() {
        LanguagePair known = KnownLanguages.of(Languages.GERMAN_POLISH);
        PairingTable table = new PairingTable(
                "cut",
                new MonolingualText(known.source())
                        .sentencesOf(
                                List.of(
                                        "Die Garantie gilt 24 Monate.",
                                        "Prüfen Sie den",
                                        "Warten Sie 15 Minuten.",
                                        "Reinigen Sie das Gitter einmal",
                                        "im Monat mit einer Bürste."),
                                true),
                new MonolingualText(known.target())
                        .sentencesOf(
                                List.of(
                                        "Gwarancja obowiązuje przez 24 miesiące.",
                                        "Sprawdź wtyczkę.",
                                        "Odczekaj 15 minut.",
                                        "Czyść kratkę raz w miesiącu",
                                        "miękką szczotką."),
                                true),
                List.of(),
                0,
                List.of());

        assertThat(pairsOf(new TablePairer(
                                table,
                                TablePairer.wordsKnown(Languages.GERMAN_POLISH, Optional.empty())
                                        .toList(),
                                Progress.SILENT)
                        .around(List.of())))
                .containsExactly(
                        "Die Garantie gilt 24 Monate. = Gwarancja obowiązuje przez 24 miesiące.",
                        "Warten Sie 15 Minuten. = Odczekaj 15 minut.");
    }

    @Test
    void aPdfWithACertificateIsRefusedAsProtected() {
        assertThatThrownBy(
                        () -> paired(FAULTS.resolve("pdf-certificate.pdf"), FAULTS.resolve("pdf-certificate.pl.txt")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("protected by a certificate");
    }

    @Test
    void aHeadingThatOneSideLeftInEnglishIsNoPairAndMisleadsNoOther() throws IOException {
        String english = "Place the fan on a firm surface and keep it away from the wall.\n\n".repeat(3);
        Path german = Files.writeString(
                temp.resolve("de.txt"),
                Files.readString(FAULTS.resolve("moved-chapter.de.txt")) + "\n" + english
                        + "Using templates\n\nDie Reinigung\n");
        Path polish = Files.writeString(
                temp.resolve("pl.txt"),
                Files.readString(FAULTS.resolve("moved-chapter.pl.txt")) + "\n" + english
                        + "Używanie szablonów\n\nCzyszczenie\n");

        assertThat(pairsOf(paired(german, polish)))
                .noneMatch(pair -> pair.contains("templates") || pair.contains("szablonów"))
                .hasSizeGreaterThanOrEqualTo(12);
    }
}
