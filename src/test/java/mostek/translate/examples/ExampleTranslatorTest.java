package mostek.translate.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import mostek.Fixtures;
import mostek.corpus.SynonymGroup;
import mostek.rules.Reviews;
import mostek.translate.steps.Step;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.steps.TrainingData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleTranslatorTest {
    private static final TrainingData KNOWLEDGE = Fixtures.data(Fixtures.corpus("""
Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 3-1 4-2
Drücken Sie den grünen Knopf. | Naciśnij zielony przycisk. | 0-0 3-1 4-2 5-3
Löschen Sie 2 Dateien. | Usuń 2 pliki. | 0-0 2-1 3-2 4-3
Ich lösche das Feuer. | Gaszę ogień. | 0-0 1-0 3-1 4-2
Drucken Sie drei Seiten. | Wydrukuj trzy strony. | 0-0 2-1 3-2 4-3
Wählen Sie die zweite Zeile. | Wybierz drugi wiersz. | 0-0 3-1 4-2 5-3
Der Hund schläft am 3. Mai. | Pies śpi 3 maja. | 1-0 2-1 4-2 5-3 6-4
Aktivieren Sie den Drucker. | Uruchom drukarkę. | 0-0 3-1 4-2
Prüfen Sie das elektrische Kabel. | Sprawdź kabel elektryczny. | 0-0 3-2 4-1 5-3
Schließen Sie das Fenster. | Zamknij teraz okno. | 0-0 3-2 4-3
Fertig. Polieren Sie die Düse. | Gotowe. Wypoleruj dyszę. | 0-0 1-1 2-2 5-3 6-4
"""), Reviews.NONE);
    private static final Thesaurus THESAURUS = new Thesaurus(List.of(
            new SynonymGroup(List.of("Deckel", "Klappe"), Optional.empty()),
            new SynonymGroup(List.of("aktivieren", "in Betrieb nehmen"), Optional.empty()),
            new SynonymGroup(List.of("Pudel"), Optional.of("Hund")),
            new SynonymGroup(List.of("Ordner", "Datei"), Optional.empty())));
    private static final ExampleTranslator ENGINE = new ExampleTranslator(KNOWLEDGE, THESAURUS);

    private static SteppedTranslation solve(String line) {
        return ENGINE.translateWithSteps(ENGINE.read(line), 1).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
child bond       | Öffnen Sie den Drucker.              | Otwórz drukarkę.
parent bond      | Öffnen Sie die grüne Klappe.         | Otwórz zieloną klapę.
bond behind      | Öffnen Sie die elektrische Klappe.   | Otwórz klapę elektryczną.
larger example   | Löschen Sie das Feuer.               | Ugaś ogień.
dictionary       | Öffnen Sie diese Klappe.             | Otwórz tę klapę.
omitted subject  | Wir löschen das Feuer.               | Gasimy ogień.
one              | Löschen Sie 1 Datei.                 | Usuń 1 plik.
few              | Löschen Sie 23 Dateien.              | Usuń 23 pliki.
many             | Löschen Sie 5 Dateien.               | Usuń 5 plików.
teens            | Löschen Sie 12 Dateien.              | Usuń 12 plików.
cardinal         | Drucken Sie zwei Seiten.             | Wydrukuj dwie strony.
long cardinal    | Drucken Sie fünfundzwanzig Seiten.   | Wydrukuj dwadzieścia pięć stron.
ordinal          | Wählen Sie die fünfte Seite.         | Wybierz piątą stronę.
date             | Der Hund schläft am 17. Mai.         | Pies śpi 17 maja.
synonym          | Öffnen Sie den Deckel.               | Otwórz klapę.
several words    | Nehmen Sie den Drucker in Betrieb.   | Uruchom drukarkę.
inner capital    | Öffnen Sie die Klappe und polieren Sie die Düse. | Otwórz klapę i wypoleruj dyszę.
broader term     | Der Pudel schläft.                   | Pies śpi.
""")
    void eachMechanismGivesItsTranslation(String mechanism, String german, String polish) {
        assertThat(solve(german).translation().text()).as(mechanism).isEqualTo(polish);
    }

    @Test
    void theStoreHasBasicCorrespondencesWithRemainingWordsMergedInAndTheirCombinations() {
        assertThat(ENGINE.learned())
                .map(each -> each.rule().toString())
                .contains(
                        "die Klappe → XP(klapę)",
                        "Öffnen die Klappe → XP(otwórz klapę)",
                        "Schließen → XP(zamknij teraz)",
                        "lösche → XP(gaszę)");
    }

    @Test
    void aSimilarNeighbourDecidesBetweenExamplesOfOneSize() {
        assertThat(solve("Löschen Sie den Ordner.").translation().text()).startsWith("Usuń");
    }

    @Test
    void aSubjectPronounShowsOnlyInTheVerb() {
        assertThat(solve("Wir löschen das Feuer.").translation().text()).isEqualTo("Gasimy ogień.");
    }

    @Test
    void synonymsWidenTheCover() {
        ExampleTranslator without = new ExampleTranslator(KNOWLEDGE, Thesaurus.EMPTY);
        assertThat(without.translateWithSteps(without.read("Öffnen Sie den Deckel."), 1)
                        .get(0)
                        .covered())
                .isEqualTo(0.5);
        assertThat(solve("Öffnen Sie den Deckel.").covered()).isEqualTo(1);
    }

    @Test
    void theStepsNameEachExampleAndEachBond() {
        assertThat(solve("Öffnen Sie den Drucker.").steps())
                .map(Step::description)
                .anyMatch(text -> text.startsWith("For “den Drucker”, an example of 1 node from pair 8 is chosen."))
                .contains("“Drucker” takes the place of “Klappe” in the example for “Öffnen”.");
        assertThat(solve("Öffnen Sie die elektrische Klappe.").steps())
                .map(Step::description)
                .contains("“elektrische” goes after its head, as it does in its own example.");
    }
}
