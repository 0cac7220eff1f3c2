package mostek.translate;

import static mostek.translate.TestTranslators.obeying;
import static mostek.translate.TestTranslators.rows;
import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of every translation, on the clause sentences and on sentences that are put together at random. */
class SoundnessTest {
    /** These pairs have the units and the loose links that could leak into other sentences. */
    private static final FullTranslator TRANSLATOR =
            obeying(taught("""
                    Der Test ist fehlgeschlagen. | Test nie powiódł się. | 1-0 3-1 3-2 3-3 4-4
                    Nicht öffnen. | Nie otwierać. | 0-0 1-0 1-1 2-2
                    Die Lampe ist nicht angeschlossen. | Lampa jest odłączona. | 1-0 2-1 3-2 4-2 5-3
                    Warten Sie wegen 30 Minuten Arbeit. | Czekaj ze względu na 30-minutową pracę. | 0-0 2-1 2-2 2-3 3-4 4-4 5-5 6-6
                    Der Motor ist hinten. | Silnik jest z tyłu. | 1-0 2-1 3-2 3-3 4-4
                    Benennen Sie die 2 Dateien um. | Zmień nazwę 2 plików. | 0-0 0-1 5-0 3-2 4-3 6-4
                    Öffnen Sie den Wassertank mit Hilfe der Taste 7. | Otwórz zbiornik na wodę za pomocą przycisku 7. | 0-0 3-1 3-2 3-3 4-4 5-5 7-6 8-7 9-8
                    """), "Netzteil → zasilacz 24 V; Servertyp → typ serwera");

    private static final List<String> VERBS =
            List.of("Öffnen Sie %s", "Benennen Sie %s um", "Prüfen Sie %s", "Wir reinigen %s", "Sie können %s kaufen");
    private static final List<String> OBJECTS = List.of(
            "den Wassertank",
            "das Netzteil",
            "den Servertyp",
            "die rote Lampe",
            "12 Pumpen",
            "keine Datei",
            "den fehlgeschlagenen Test",
            "3 Wassertanks");
    private static final List<String> PHRASES = List.of(
            "",
            "nach hinten",
            "von hinten",
            "mit Hilfe des Netzteils",
            "wegen 10 Minuten Arbeit",
            "in dem Wassertank",
            "ohne die Taste 4",
            "hinten");
    private static final List<String> ENDS = List.of(
            "",
            ", wenn der Test fehlgeschlagen ist",
            ", weil die Pumpe nicht funktioniert",
            " und warten Sie 5 Minuten");

    /** By a source word's stem, all that its translation must have in a row. */
    private static final Map<String, String> UNITS = Map.of(
            "Wassertank", "zbiornik\\p{L}* na wodę",
            "Netzteil", "zasilacz\\p{L}* 24 V",
            "Servertyp", "typ\\p{L}* serwera",
            "Benennen", "zmie\\p{L}+ nazw",
            "fehlgeschlagen", "nie powi");

    private static final Pattern DOUBLED_NEGATION = Pattern.compile("(?iu)\\bnie nie(?!\\p{L})");
    private static final String PREPOSITION = "(?:do|z|ze|w|we|na|od|po|przy|dla|bez|o|przez|za)";
    private static final Pattern TWO_PREPOSITIONS =
            Pattern.compile("(?iu)(?<!\\p{L})" + PREPOSITION + " " + PREPOSITION + " ");

    private static List<String> numbersIn(String text) {
        return Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static void assertSound(String german, String polish) {
        assertThat(polish).as(german).doesNotContainPattern(DOUBLED_NEGATION).doesNotContainPattern(TWO_PREPOSITIONS);
        assertThat(numbersIn(polish.replace("24 V", "")))
                .as(german + " → " + polish)
                .containsExactlyInAnyOrderElementsOf(numbersIn(german));
    }

    private static <T> T anyOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(tries = 300, seed = "26")
    void aGeneratedSentenceKeepsItsUnitsTermsNumbersAndNegation(@ForAll long seed) {
        Random random = new Random(seed);
        String object = anyOf(OBJECTS, random);
        String negation = random.nextBoolean() && !object.startsWith("kein") ? "nicht" : "";
        String german = (anyOf(VERBS, random)
                                .formatted(String.join(" ", object, negation, anyOf(PHRASES, random))
                                        .strip())
                        + anyOf(ENDS, random) + ".")
                .replaceAll(" +", " ");

        String polish = translate(TRANSLATOR, german);

        assertSound(german, polish);
        UNITS.forEach((stem, unit) -> assertThat(Pattern.compile("(?iu)" + unit)
                        .matcher(polish)
                        .results()
                        .count())
                .as(german + " → " + polish)
                .isEqualTo(Pattern.compile(stem).matcher(german).results().count()));
        assertThat(Pattern.compile("(?iu)(?<!\\p{L})nie ")
                        .matcher(polish)
                        .results()
                        .count())
                .as(german + " → " + polish)
                .isEqualTo(Pattern.compile("nicht|kein|fehlgeschlagen")
                        .matcher(german)
                        .results()
                        .count());
    }

    @Test
    void theClauseSentencesAreSoundWhateverThePairsTeach() {
        Stream.of("sentences.tsv", "held-out.tsv")
                .flatMap(file -> rows(file))
                .map(row -> row.split("\t", -1)[1])
                .forEach(german -> assertSound(german, translate(TRANSLATOR, german)));
    }

    @ParameterizedTest
    @CsvSource({"printer", "safety"})
    void realSentencesAreSound(String corpus, @TempDir Path temp) {
        try (Project project = SharedCorpora.project(temp, corpus, 400, false)) {
            FullTranslator translator = Fixtures.learning(project).translators().full();
            SharedCorpora.rows(corpus + "/dev.tsv")
                    .forEach(row -> assertSound(
                            row.source(),
                            translate(
                                    translator.with(FeatureWeights.shipped(), Set.of(EnginePart.MEMORY)),
                                    row.source())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Drücken Sie die Taste „+“. | Naciśnij przycisk „+”.
            Reinigen Sie Deckel/Filter/Pumpe. | Wyczyść pokrywę/filtr/pompę.
            Lampe & Pumpe | Lampa & pompa
            Preis < 5 | Cena < 5
            Zeit = 3 + 4 > 2 | Czas = 3 + 4 > 2
            """)
    void signsAreKeptLikeNumbers(String german, String polish) {
        assertThat(translate(TRANSLATOR, german)).isEqualTo(polish);
    }
}
