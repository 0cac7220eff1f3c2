package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.project.glossary.Glossary;
import org.junit.jupiter.api.Test;

class GlossaryTest extends CommandTestBase {
    private String translate(Path project, String... lines) {
        return pipe(String.join("\n", lines), "translate", project).out();
    }

    @Test
    void termsAreUsedInflectedAlsoInsideCompounds() throws IOException {
        Path manual = Sample.DEVICE_MANUAL.copyIn(temp);
        assertThat(run(
                                "import",
                                manual,
                                "--glossary",
                                file(
                                        "terms.tsv",
                                        "Deckel\tklapka\nserielle Schnittstelle\tport szeregowy\nDatenbank\tbaza danych\nTurbo Start\tnicht übersetzen\nDeckel\twieko\n"))
                        .err())
                .contains("line 5: “Deckel” has a translation already", "Added 4 terms");
        assertThat(translate(
                        manual,
                        "Reinigen Sie den Deckel nicht.",
                        "Reinigen Sie den Druckerdeckel.",
                        "Öffnen Sie die serielle Schnittstelle nicht.",
                        "Das Etikett ist in der Datenbank.",
                        "Drücken Sie Turbo Start."))
                .isEqualTo(
                        "Nie czyść klapki.\nWyczyść klapkę drukarki.\nNie otwieraj portu szeregowego.\nEtykieta jest w bazie danych.\nNaciśnij Turbo Start.\n");
        assertThat(run("rules", manual).out()).contains("Datenbank → ");
    }

    @Test
    void aTermThatThePolishDictionaryLacksIsInflectedByItsEnding() throws IOException {
        Path manual = Sample.DEVICE_MANUAL.copyIn(temp);
        run(
                "import",
                manual,
                "--glossary",
                file("terms.tsv", "Milchaufschäumer\tspieniacz do mleka\nEntkalker\todkamieniacz ekspresowy\n"));
        assertThat(translate(
                        manual,
                        "Reinigen Sie den Milchaufschäumer nicht mit Wasser.",
                        "Der Milchaufschäumer ist heiß.",
                        "Das Etikett ist in dem Entkalker."))
                .isEqualTo(
                        "Nie czyść spieniacza do mleka wodą.\nSpieniacz do mleka jest gorący.\nEtykieta jest w odkamieniaczu ekspresowym.\n");
    }

    @Test
    void tbxGivesItsPreferredTermsAndReplacesOlderOnes() throws IOException {
        run("import", project(), "--glossary", file("old.csv", "de,pl\nDüse,rurka\n"));
        run("import", project(), "--glossary", file("new.tbx", """
            <martif type="TBX"><text><body><termEntry>
            <langSet xml:lang="de-DE"><tig><term>Düse</term></tig><tig><term>Sprühkopf</term></tig></langSet>
            <langSet xml:lang="pl"><tig><term>końcówka</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig><ntig><termGrp><term>dysza</term></termGrp></ntig></langSet>
            </termEntry></body></text></martif>"""));
        try (Project project = Project.read(project())) {
            assertThat(Glossary.of(project.items()))
                    .containsExactly(new Glossary.Term("Düse", "dysza"), new Glossary.Term("Sprühkopf", "dysza"));
        }
    }

    @Test
    void aNearMatchKeepsTheRestOfItsPairAndItsAgreement() {
        Fixtures.project(
                project(),
                Stream.concat(
                                Fixtures.SMALL_CORPUS.stream(),
                                Stream.of(Fixtures.linked(
                                        5,
                                        "Drücken Sie nun kurz den roten Knopf an der Seite.",
                                        "Teraz wystarczy na chwilę wcisnąć czerwony przycisk z boku.",
                                        "0-4 2-0 3-2 3-3 5-5 6-6 7-7 9-8 10-9")))
                        .toArray(AlignedPair[]::new));
        assertThat(translate(project(), "Drücken Sie nun kurz die rote Klappe an der Seite."))
                .isEqualTo("Teraz wystarczy na chwilę wcisnąć czerwoną klapę z boku.\n");
        assertThat(run("explain", project(), "Drücken Sie nun kurz die rote Klappe an der Seite.")
                        .out())
                .contains("A pair has nearly this sentence");
    }

    @Test
    void aQuestionIsNoNearMatchForAStatement() {
        Fixtures.project(
                project(),
                Stream.concat(
                                Fixtures.SMALL_CORPUS.stream(),
                                Stream.of(Fixtures.linked(
                                        5,
                                        "Die rote Lampe an der Seite blinkt?",
                                        "Czy czerwona lampka z boku miga?",
                                        "1-1 2-2 3-3 5-4 6-5 7-6")))
                        .toArray(AlignedPair[]::new));
        assertThat(run("explain", project(), "Die rote Lampe an der Seite blinkt.")
                        .out())
                .doesNotContain("A pair has nearly this sentence");
        assertThat(run("explain", project(), "Die grüne Lampe an der Seite blinkt?")
                        .out())
                .contains("A pair has nearly this sentence");
    }
}
