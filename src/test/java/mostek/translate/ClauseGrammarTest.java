package mostek.translate;

import static mostek.translate.TestTranslators.BARE;
import static mostek.translate.TestTranslators.rows;
import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.DictionaryEntry;
import mostek.language.generation.Construction;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.RuleInventory;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.line.InputLine;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;
import mostek.translate.trace.Trace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sentences of every kind that the clause grammar knows, from a dictionary and no pairs, so that the grammar alone builds them. */
class ClauseGrammarTest {
    private static List<String> faultsIn(String file) {
        return rows(file)
                .map(line -> List.of(line.split("\t")))
                .parallel()
                .flatMap(row -> Stream.of(translate(BARE, row.get(1)))
                        .filter(polish -> !row.subList(2, row.size()).contains(polish))
                        .map(polish -> row.get(1) + " → " + polish))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sentences.tsv", "held-out.tsv", "manuals.tsv"})
    void eachSentenceComesOutRight(String file) {
        assertThat(faultsIn(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Öffnen Sie die Tür. | Proszę otworzyć drzwi. | 0-0 0-1 3-2 4-3 | Reinigen Sie den Filter. | Proszę wyczyścić filtr.
            Öffnen Sie die Tür. | Otworzyć drzwi. | 0-0 3-1 4-2 | Reinigen Sie den Filter nicht. | Nie czyścić filtra.
            Öffnen Sie die Tür. | Otwórzcie drzwi. | 0-0 3-1 4-2 | Kaufen Sie Brot. | Kupcie chleb.
            Sie müssen warten. | Musisz czekać. | 1-0 2-1 3-2 | Sie müssen die Pumpe prüfen. | Musisz sprawdzić pompę.
            Sie müssen warten. | Należy czekać. | 1-0 2-1 3-2 | Sie müssen die Pumpe prüfen. | Należy sprawdzić pompę.
            Wo wohnen Sie? | Gdzie pan mieszka? | 0-0 1-2 2-1 3-3 | Kennen Sie den Arzt? | Czy pan zna lekarza?
            Ich prüfe den Motor. | Doglądam silnika. | 1-0 3-1 4-2 | Ich prüfe die Pumpe. | Doglądam pompy.
            Die Lampe blinkt. | Lampa świeci się. | 1-0 2-1 3-3 | Die Pumpe blinkt nicht. | Pompa nie świeci się.
            Der Zeiger wechselt die Form. | Wskaźnik zmienia się. | 1-0 2-1 2-2 5-3 | Der Mann wechselt den Filter. | Mężczyzna zmienia filtr.
            Ich verpasse den Zug. | Nie łapię pociągu. | 1-1 3-2 4-3 | Wir verpassen den Zug. | Nie łapiemy pociągu.
            Öffnet die Tür. | Otwiera drzwi. | 0-0 2-1 3-2 | Prüft die Pumpe. | Sprawdza pompę.
            Sie können warten. | Użytkownik może czekać. | 0-0 1-1 2-2 3-3 | Sie können die Pumpe prüfen, wenn Sie den Deckel öffnen. | Użytkownik może sprawdzić pompę, jeśli otworzy pokrywę.
            Wo wohnen Sie? | Gdzie mieszkacie? | 0-0 1-1 3-2 | Kennen Sie den Arzt? | Czy znacie lekarza?
            Wo wohnen Sie? | Gdzie pan mieszka? | 0-0 1-2 2-1 3-3 | Ich helfe Ihnen. | Pomagam panu.
            Wählen Sie Automatische Ventile. | Wybierz Automatyczne zawory. | 0-0 2-1 3-2 4-3 | Öffnen Sie das Menü Automatische Pumpe. | Otwórz menu Automatyczna pompa.
            Das Kabel ist robust. | Solidny kabel. | 1-1 3-0 4-2 | Die Pumpe, die leuchtet, ist robust. | Pompa, która świeci, jest solidna.
            Fehler gefunden. | Znaleziono błąd. | 0-1 1-0 2-2 | Filter gewechselt. | Wymieniono filtr.
            Die Tür öffnen. | Otwórz drzwi. | 1-1 2-0 3-2 | Den Filter wechseln. | Wymień filtr.
            Er schläft. | Śpi. | 1-0 2-1 | Er repariert die Pumpe. | Naprawia pompę.
            Die Tür wird geöffnet. | Drzwi zostaną otwarte. | 1-0 2-1 3-2 4-3 | Die Pumpe wird repariert. | Pompa zostanie naprawiona.
            """)
    void thePairsDecideWhereTheyCan(String german, String polish, String links, String unseen, String expected) {
        assertThat(translate(taught((String.join(" | ", german, polish, links) + "\n").repeat(3)), unseen))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Die Pumpe blinkt. | Pompa, która miga. | 1-0 2-3 3-4 | Die Pumpe funktioniert. | Pompa działa.
            Öffnen Sie die Tür und warten Sie. | Otwórz drzwi, i czekaj. | 0-0 3-1 4-3 5-4 7-5 | Öffnen Sie die Tür und prüfen Sie die Pumpe. | Otwórz drzwi i sprawdź pompę.
            Nehmen Sie den Wassertank heraus. | Wyjmij zbiornik na wodę. | 0-0 4-0 3-1 3-3 5-4 | Nehmen Sie den Filter heraus und warten Sie. | Wyjmij filtr i czekaj.
            Reinigen Sie die Pumpe mit Wasser. | Wyczyść pompę go wodą. | 0-0 3-1 5-3 6-4 | Reinigen Sie den Filter mit Wasser. | Wyczyść filtr wodą.
            Der Mann kommt mit Brot. | Mężczyzna przychodzi z chlebem. | 1-0 2-1 3-2 4-3 5-4 | Reinigen Sie den Filter mit Wasser. | Wyczyść filtr wodą.
            """)
    void aRuleBringsNoStrayWordOrCommaFromItsPair(
            String german, String polish, String links, String unseen, String expected) {
        assertThat(translate(taught((String.join(" | ", german, polish, links) + "\n").repeat(3)), unseen))
                .isEqualTo(expected);
    }

    @Test
    void anIdiomGivesWayOnlyToPairsThatAgree() {
        String sentence = "Die Pumpe steht nicht zur Verfügung.";
        String works = "Der Motor steht zur Verfügung. | Silnik działa. | 1-0 2-1 4-1 5-2\n";
        String waits = "Das Auto steht zur Verfügung. | Samochód czeka. | 1-0 2-1 4-1 5-2\n";

        assertThat(translate(taught(works + waits), sentence)).isEqualTo("Pompa nie jest dostępna.");
        assertThat(translate(taught(works.repeat(3)), sentence)).isEqualTo("Pompa nie działa.");
    }

    @Test
    void aRuleFromAMainClauseServesASubordinateOne() {
        FullTranslator translator =
                taught("Der Mann macht das Licht an. | Mężczyzna zapala światło. | 1-0 2-1 5-1 4-2 6-3\n".repeat(3));
        assertThat(translate(translator, "Ich weiß, dass die Frau das Licht nicht anmacht."))
                .isEqualTo("Wiem, że kobieta nie zapala światła.");
    }

    @Test
    void eachUseIsAStepWithAListedRuleThatCanBeRejected() {
        InputLine sentence = BARE.read("Funktioniert die Pumpe?");
        assertThat(Trace.record(BARE, sentence, 1, () -> false).chosenEvents())
                .map(BARE.narrator(sentence)::describe)
                .contains("“pompa” becomes “czy pompa”. A question that is answered by yes or no begins with “czy”.");
        Rule question = ClauseRules.ruleOf(Construction.QUESTION).rule();
        assertThat(new RuleInventory(Fixtures.LANGUAGES, () -> BARE.setup().model().dictionary, Reviews.NONE, List.of())
                        .otherRules())
                .map(SourcedRule::rule)
                .contains(question);
        Reviews reviews = Reviews.NONE.with(List.of(new Review(question, Review.State.REJECTED, "", false)));
        assertThat(translate(
                        BARE.with(reviews, DecoderSetup.USUAL_BEAM),
                        sentence.typed().text()))
                .isEqualTo("Pompa działa?");
    }

    @Test
    void aDictionaryEntryKeepsToItsPartOfSpeech() {
        TranslationModel model = Fixtures.model(
                List.of(),
                new DictionaryEntry("Weiß", "biel"),
                new DictionaryEntry("weiß", "biały"),
                new DictionaryEntry("wissen", "wiedzieć"),
                new DictionaryEntry("Wissen", "wiedza"),
                new DictionaryEntry("Mann", "mężczyzna"));
        assertThat(translate(
                        new FullTranslator(new DecoderSetup(model, FeatureWeights.shipped()), Map.of()),
                        "Der Mann weiß, dass wir wissen."))
                .isEqualTo("Mężczyzna wie, że wiemy.");
    }

    @Test
    void anInstructionStaysOneThoughAPairHasItsVerbAsANoun() {
        FullTranslator translator = taught("""
                Wir öffnen die Datei. | Otworzymy plik. | 0-0 1-0 3-1 4-2
                Wir empfehlen die Datei zu öffnen. | Zalecamy otwarcie pliku. | 0-0 1-0 3-2 5-1 6-3
                Wir empfehlen die Tür zu öffnen. | Zalecamy otwarcie drzwi. | 0-0 1-0 3-2 5-1 6-3
                """);

        assertThat(translate(translator, "Deckel öffnen.")).matches("Otw(órz|orzyć|ieraj) pokrywę\\.");
    }

    @Test
    void aWordThatIsLostOrAddedIsNamed() {
        FullTranslator translator = taught("Kaufen Sie 3 Zitronen. | Kup świeże cytryny. | 0-0 3-2 4-3\n".repeat(5));
        Reviews reviews = Reviews.NONE.with(
                List.of(Review.written(WrittenRuleParser.parse("3 Zitronen", "4 cytryny", Fixtures.LANGUAGES))));
        assertThat(translator
                        .with(reviews, DecoderSetup.USUAL_BEAM)
                        .translate("Finden Sie 3 Zitronen.", 1)
                        .get(0)
                        .warnings())
                .map(AdequacyWarning::describe)
                .containsExactly("“3” is not translated.", "“4” translates no word of the sentence.");
        assertThat(translate(translator, "Finden Sie 3 Zitronen.")).contains("3");
        assertThat(BARE.translate("Die Pumpe funktioniert nicht.", 1).get(0).warnings())
                .isEmpty();
    }

    /** The words of all the test sentences are read once, and only for the test that needs them. */
    private static final class RunningText {
        static final List<String> WORDS = rows("sentences.tsv")
                .flatMap(line -> BARE.read(line.split("\t", -1)[1]).words().forms().stream())
                .toList();
    }

    @Property(tries = 400, seed = "15")
    void anyRowOfWordsIsReadAsATreeAndKeepsItsNegation(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pool = RunningText.WORDS;
        int start = random.nextInt(pool.size() - 14);
        List<String> words = new ArrayList<>(pool.subList(start, start + random.nextInt(14)));
        random.ints(random.nextInt(5), 0, pool.size())
                .forEach(at -> words.add(
                        random.nextInt(words.size() + 1),
                        at % 7 == 0 ? List.of("(", ")", "„", "“", "–", ":").get(at % 6) : pool.get(at)));
        InputLine sentence = BARE.read(String.join(" ", words));
        assertThat(BARE.ordered(sentence).forms())
                .containsExactlyInAnyOrderElementsOf(sentence.words().forms());
        Trace trace = Trace.record(BARE, sentence, 3, () -> false);
        if (words.contains("nicht")) {
            assertThat(trace.translation().text().toLowerCase(Locale.ROOT).contains("nie")
                            || !trace.translation().warnings().isEmpty())
                    .as(words + " → " + trace.translation().text())
                    .isTrue();
        }
        assertThat(trace.events()).map(BARE.narrator(sentence)::describe).doesNotContain("");
    }

    @Test
    void theNounOfAPrepositionOfTwoWordsIsNotCalledAdded() {
        Translation made = taught("Drücken Sie mit der Hand. | Naciśnij za pomocą ręki. | 0-0 2-1 4-3 5-4\n".repeat(5))
                .translate("Drücken Sie mit der Hand.", 1)
                .get(0);
        assertThat(made.text()).isEqualTo("Naciśnij za pomocą ręki.");
        assertThat(made.warnings()).isEmpty();
    }

    @Test
    void aShortWordThatOnlyLooksAlikeIsNoLoanWord() {
        assertThat(translate(BARE, "die Tasse"))
                .doesNotContainIgnoringCase("tas ")
                .isNotEqualToIgnoringCase("tas");
        assertThat(translate(BARE, "die Lampe")).isEqualToIgnoringCase("lampa");
    }
}
