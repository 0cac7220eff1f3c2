package mostek.translate.grammar;

import static mostek.translate.TestTranslators.BARE;
import static mostek.translate.TestTranslators.obeying;
import static mostek.translate.TestTranslators.rulesUsed;
import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in dictionary and the grammar of manuals, with no pairs or with few. */
class BuiltInDictionaryUseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Schützen Sie den Akku vor Frost. | Chroń akumulator przed mrozem.
            Das Set besteht aus einer Zange. | Zestaw składa się ze szczypiec.
            Entfernen Sie die unbenutzten Teile. | Usuń nieużywane części.
            Halten Sie die Klappe geschlossen. | Trzymaj klapkę zamkniętą.
            Lassen Sie die Kinder nicht spielen. | Nie pozwalaj dzieciom grać.
            Die Schrauben nachziehen. | Dokręcić śruby.
            Die Anleitung lesen und aufbewahren. | Przeczytać i przechowywać instrukcję.
            Ist der Akku leer, das Ladegerät anschließen. | Jeśli akumulator jest pusty, podłączyć ładowarkę.
            Sollte der Fehler auftreten, rufen Sie uns an. | Jeśli błąd wystąpi, zadzwoń do nas.
            Schalten Sie den Ofen aus und wieder ein. | Wyłącz piekarnik i ponownie włącz.
            Ziehen Sie nicht am Kabel, sondern am Stecker. | Nie ciągnij za kabel, ale za wtyczkę.
            Der Filter muss gereinigt werden. | Filtr należy wyczyścić.
            Die Klappe lässt sich nicht öffnen. | Klapki nie można otworzyć.
            Es ist kein Papier vorhanden. | Nie ma papieru.
            Der Tank enthält zu wenig Wasser. | Zbiornik zawiera za mało wody.
            Der Wert darf nicht höher als 60 sein. | Wartość nie może być wyższa niż 60.
            Je höher die Drehzahl, desto lauter ist der Motor. | Im wyższa prędkość obrotowa, tym głośniejszy jest silnik.
            Achten Sie darauf, die Dichtung nicht zu beschädigen. | Uważaj, aby nie uszkodzić uszczelki.
            Sie haben das Recht, die Daten zu löschen. | Masz prawo do usunięcia danych.
            Öffnen Sie die Klappe wie in Abbildung 3 gezeigt. | Otwórz klapkę, jak pokazano na rysunku 3.
            Nicht öffnen oder verbrennen, auch nicht nach Gebrauch. | Nie otwierać ani spalać, nawet po użyciu.
            Prüfen Sie die alten/neuen Dichtung(en). | Sprawdź stare/nowe uszczelki.
            Die Garantie erlischt. | Gwarancja wygasa.
            Ersetzen Sie die Sicherung durch eine neue. | Zastąp bezpiecznik nowym.
            Der Hersteller haftet dafür nicht. | Producent nie ponosi odpowiedzialności za to.
            Sie können Dateien öffnen, kopieren oder löschen. | Możesz otworzyć, skopiować lub usunąć pliki.
            Drücken Sie die Taste MODE und dann Weiter. | Naciśnij przycisk MODE i następnie Dalej.
            Der Ofen verbraucht weniger Wasser. | Piekarnik zużywa mniej wody.
            Prüfen Sie, ob der Ofen heiß ist oder nicht. | Sprawdź, czy piekarnik jest gorący, czy nie.
            Wir öffnen weder den Ofen noch prüfen wir die Lampe. | Nie otwieramy piekarnika ani nie sprawdzamy lampy.
            Der Lüfter startet. | Wentylator uruchamia się.
            Ziehen Sie die unteren Schrauben an. | Dokręć dolne śruby.
            Nehmen Sie den Ofen in Betrieb. | Uruchom piekarnik.
            Beachten Sie, dass der Ofen heiß ist. | Pamiętaj, że piekarnik jest gorący.
            Reinigen Sie den Ofen alle zwei Wochen. | Czyść piekarnik co dwa tygodnie.
            Der Filter ist zu wechseln. | Filtr należy wymienić.
            Lüfter nicht bereit, prüfen Sie den Stecker. | Wentylator niegotowy, sprawdź wtyczkę.
            Klappe geöffnet, Lüfter gestoppt. | Klapka otwarta, wentylator zatrzymany.
            Sie können den Ofen ein- und ausschalten. | Możesz włączyć i wyłączyć piekarnik.
            Prüfen Sie die obere und die untere Dichtung. | Sprawdź górną i dolną uszczelkę.
            Berühren Sie keine sich drehenden Räder. | Nie dotykaj obracających się kół.
            Nach dem Öffnen der Klappe leuchtet die Lampe. | Po otwarciu klapki świeci lampa.
            Öffnen Sie nicht mehr als zwei Ventile. | Nie otwieraj więcej niż dwóch zaworów.
            Der Ofen startet erst nach 3 Tagen. | Piekarnik uruchamia się dopiero po 3 dniach.
        Prüfen Sie den Stahlhaken. | Sprawdź hak stalowy.
            """)
    void aSentenceOfAManualNeedsNoPairs(String german, String polish) {
        assertThat(translate(BARE, german)).isEqualTo(polish);
    }

    @Test
    void whatThePairsShowWellOutweighsAnEntryAndOneStrayLinkDoesNot() {
        String house = "Prüfen Sie den Lüfter. | Sprawdź wiatrak. | 0-0 3-1 4-2\n";
        String stray = "Der Lüfter ist neu. | Wentylator jest nowy. | 1-2 2-1 4-3\n";

        assertThat(translate(taught(house.repeat(3)), "Der Lüfter ist neu.")).isEqualTo("Wiatrak jest nowy.");
        assertThat(translate(taught(stray), "Reinigen Sie den Lüfter.")).isEqualTo("Wyczyść wentylator.");
    }

    @Test
    void eachEntryFrameAndExpressionIsListedAndCanBeRejected() {
        String german = "Nehmen Sie den Ofen in Betrieb und schützen Sie ihn vor Frost.";
        List<Rule> listed = new RuleInventory(
                        Fixtures.LANGUAGES,
                        () -> BARE.setup().model().dictionary,
                        BARE.setup().reviews(),
                        List.of())
                .otherRules().stream()
                        .filter(rule -> rule.basis().label().equals("built-in"))
                        .map(SourcedRule::rule)
                        .toList();
        List<Rule> used = rulesUsed(BARE, german).stream()
                .distinct()
                .filter(listed::contains)
                .toList();

        assertThat(used)
                .map(rule -> rule.input().get(0).text() + rule.input().size())
                .contains("in3", "Ofen1", "schützen1", "schützen3");
        assertThat(used)
                .allSatisfy(rule -> assertThat(rulesUsed(
                                BARE.after(List.of(new Review(rule, Review.State.REJECTED, "", false))), german))
                        .doesNotContain(rule));
    }

    @Test
    void aRejectedRuleOfThePairsAlsoBarsTheEntryThatSaysTheSame() {
        FullTranslator translator = taught("Wassertank | zbiornik na wodę | 0-0 0-1 0-2\n".repeat(3));
        Rule tank = rulesUsed(translator, "Der Wassertank ist neu.").stream()
                .filter(rule -> rule.input().size() == 1 && rule.words().size() == 3)
                .findFirst()
                .orElseThrow();

        assertThat(translate(
                        translator.after(List.of(new Review(tank, Review.State.REJECTED, "", false))),
                        "Der Wassertank ist neu."))
                .doesNotContainIgnoringCase("zbiornik na wodę");
    }

    @Test
    void aTermKeepsTheFramesAndTheAspectOfItsEntry() {
        assertThat(translate(
                        obeying(BARE, "lagern → przechowywać; Stecker → wtyk"), "Lagern Sie den Stecker im Schrank."))
                .isEqualTo("Przechowuj wtyk w szafce.");
    }

    @Test
    void aMessageKeepsItsDenialThoughThePairsLeaveThatUnlinked() {
        assertThat(translate(taught("Kein Strom. | Awaria prądu. | 1-1 2-2\n".repeat(3)), "Kein Wasser."))
                .isEqualTo("Brak wody.");
    }

    @Test
    void aGuessIsMarkedAndAnUnsoundOneIsNotMade() {
        Translation guessed = BARE.translate("Prüfen Sie die Ventilklappe.", 1).get(0);

        assertThat(guessed.words())
                .filteredOn(Translation.Written::guessed)
                .map(Translation.Written::text)
                .containsExactly("klapkę", "zaworu");
        assertThat(BARE.translate("Prüfen Sie die Schnurzelklappe.", 1).get(0).unknownWords())
                .containsExactly("Schnurzelklappe");
    }

    @Test
    void theReaderIsNamedAsThePairsNameThem() {
        FullTranslator translator =
                taught("Wenn Sie Brot kaufen. | Jeśli użytkownik kupuje chleb. | 0-0 1-1 2-3 3-2 4-4\n".repeat(3));

        assertThat(translate(translator, "Wir helfen Ihnen.")).isEqualTo("Pomagamy użytkownikowi.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Der Ofen ist unmodern. | Piekarnik jest nienowoczesny.
        Die Programmiererin wartet. | Programistka czeka.
        Die Installateurin wartet. | Instalatorka czeka.
        Der Filter ist unelastisch. | Filtr jest nieelastyczny.
        """)
    void anUnseenWordIsDerivedFromItsBase(String german, String polish) {
        assertThat(translate(BARE, german)).isEqualTo(polish);
    }
}
