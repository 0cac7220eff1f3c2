package mostek.translate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.model.FeatureWeights;
import mostek.translate.patterns.PatternOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Numbers, placeholders, markup and capitals, through every engine. */
class ProtectedTextTest {
    private static final List<String> LITERALS = List.of(
            "5-10",
            "100-240 V",
            "2,5\u00A0kg",
            "-20 °C",
            "50 %",
            "12V",
            "5 – 10",
            "1.000.000",
            "7.4.7",
            "v2.1-beta3",
            "24.12.2026",
            "2026-12-24",
            "14:30",
            "+49 30 123456",
            "https://example.org/a-b?c=d&e=f",
            "www.example.org/x_(y)",
            "hilfe-team+x@example.org",
            "/usr/local/bin",
            "~/.config/a.conf",
            "C:\\Program Files\\neu\\text.txt",
            "\\\\server\\freigabe",
            "bericht-2024.odt",
            "*.txt",
            "README.TXT",
            "Strg+Umschalt+F9",
            "Strg + C",
            "`make -j 4`",
            "<code>a = b</code>",
            "--dry-run",
            "getValue()",
            "user_name",
            "%s",
            "%1$s",
            "%(datei)s",
            "%.2f",
            "%05d",
            "%1",
            "%PRODUCTNAME",
            "{0}",
            "{}",
            "{taste}",
            "{{ n }}",
            "${HOME}",
            "$(ARG1)",
            "$PATH",
            "<x id=\"1\"/>",
            "<Dateiname>",
            "&amp;",
            "A1:B5",
            "XJ-200",
            "1920x1080",
            "3/4",
            "20 €");
    private static final List<List<String>> PAIRED = List.of(
            List.of("<b>", "</b>"),
            List.of("<a href=\"a b.html\">", "</a>"),
            List.of("**", "**"),
            List.of("_", "_"),
            List.of("[", "](hilfe.md)"),
            List.of("‚", "‘"),
            List.of("<g1>", "</g1>"));

    private static Project project;

    @BeforeAll
    static void open(@TempDir Path folder) {
        project = Project.read(Sample.DEVICE_MANUAL.copyIn(folder));
    }

    @AfterAll
    static void close() {
        project.close();
    }

    private static String translate(Project from, Engine engine, String line) {
        return Fixtures.learning(from)
                .translators()
                .of(engine, PatternOptions.DEFAULT, Set.of())
                .bestText(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¦', textBlock = """
        Warten Sie 5-10 Sekunden. | Poczekaj 5-10 sekund.
        Warten Sie 2–3 Sekunden. | Poczekaj 2–3 sekundy.
        Warten Sie %d Sekunden. | Poczekaj %d sekund.
        Wählen Sie 030-123456. | Wybierz 030-123456.
        Verwenden Sie Wi-Fi. | Używaj Wi-Fi.
        Öffnen Sie https://example.org/drucker-taste. | Otwórz https://example.org/drucker-taste.
        Drücken Sie %1$s und %2$s. | Naciśnij %1$s i %2$s.
        Drücken Sie die Taste {taste}. | Naciśnij przycisk {taste}.
        Drücken Sie die %s-Taste. | Naciśnij przycisk %s.
        Drücken Sie die Taste.\\nSchließen Sie den Deckel. | Naciśnij przycisk.\\nZamknij pokrywę.
        Drücken Sie die\\nTaste. | Naciśnij\\nprzycisk.
        Drücken Sie die <b>Taste</b>. | Naciśnij <b>przycisk</b>.
        Drücken Sie die <u>T</u>aste. | Naciśnij <u>przycisk</u>.
        Drücken Sie <b>die <i>neue</i> Taste</b>. | Naciśnij <b><i>nowy</i> przycisk</b>.
        Schalten Sie den Drucker <b>aus</b>. | <b>Wyłącz</b> drukarkę.
        <p>Drücken Sie die Taste.</p> | <p>Naciśnij przycisk.</p>
        <li>Drücken Sie die Taste</li><li>Öffnen Sie den Deckel</li> | <li>Naciśnij przycisk</li><li>Otwórz pokrywę</li>
        Drücken Sie <a href="hilfe.html">die Taste</a>. | Naciśnij <a href="hilfe.html">przycisk</a>.
        Drücken Sie die **Taste**. | Naciśnij **przycisk**.
        Drücken Sie die Taste 'OK'. | Naciśnij przycisk 'OK'.
        Drücken Sie die Taste „<b>OK</b>“. | Naciśnij przycisk „<b>OK</b>”.
        SCHLIESSEN SIE DEN DECKEL. | ZAMKNIJ POKRYWĘ.
        DRÜCKEN SIE DIE NEUE TASTE %s. | NACIŚNIJ NOWY PRZYCISK %s.
        Öffnen Sie den Deckel NICHT. | NIE otwieraj pokrywy.
        2) Öffnen Sie den Deckel. | 2) Otwórz pokrywę.
        ¦  • Öffnen Sie den Deckel.¦ | ¦  • Otwórz pokrywę.¦
        Drücken Sie die Hin-/Her-Taste. | Naciśnij przycisk Hin-/Her.
        """)
    void theChartEngineKeepsWhatIsNoWord(String german, String polish) {
        assertThat(translate(project, Engine.CHART, german)).isEqualTo(polish);
    }

    private static List<String> someSentence(Random random) {
        String text = project.pair(1 + random.nextInt(project.pairs().size()))
                .orElseThrow()
                .pair()
                .source()
                .text();
        return text.matches("[\\p{L} ,]+[.!?]")
                ? new ArrayList<>(List.of(text.split(" |(?=[,.!?])")))
                : someSentence(random);
    }

    private static String joined(List<String> words) {
        return String.join(" ", words).replaceAll(" ([,.!?])(?= |$)", "$1");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void eachLiteralComesOutOnceAndUnchanged(Engine engine) {
        Random random = new Random(engine.position());
        for (int round = 0; round < Integer.getInteger("rounds", 2) * LITERALS.size(); round++) {
            List<String> words = someSentence(random);
            List<String> put = Stream.of(
                            LITERALS.get(round % LITERALS.size()), LITERALS.get(random.nextInt(LITERALS.size())))
                    .toList();
            int first = random.nextInt(words.size() - 1);
            words.add(first + 1 + random.nextInt(words.size() - first - 1), put.get(0));
            words.add(first, put.get(1));
            String german = joined(words);
            String polish = translate(project, engine, german);
            put.forEach(literal -> assertThat(occurrences(literal, polish))
                    .as("%s in: %s → %s", literal, german, polish)
                    .isEqualTo(occurrences(literal, german)));
        }
    }

    private static long occurrences(String literal, String text) {
        return Pattern.compile("(?<![^ (])" + Pattern.quote(literal) + "(?![^ ,.!?)])")
                .matcher(text)
                .results()
                .count();
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void markupIsProperlyNestedAndChangesNoWord(Engine engine) {
        Random random = new Random(engine.position());
        for (int round = 0; round < Integer.getInteger("rounds", 2) * 25; round++) {
            List<String> words = someSentence(random);
            words.removeIf(","::equals);
            Collections.swap(words, random.nextInt(words.size() - 1), words.size() - 2);
            String plain = joined(words);
            int[] at = random.ints(4, 0, words.size() - 1).sorted().toArray();
            List<String> inner = PAIRED.get(random.nextInt(PAIRED.size()));
            words.set(at[1], inner.get(0) + words.get(at[1]));
            words.set(at[2], words.get(at[2]) + inner.get(1));
            words.set(at[0], "<i>" + words.get(at[0]));
            words.set(at[3], words.get(at[3]) + "</i>");
            String polish = translate(project, engine, "1. " + joined(words));
            assertThat(polish)
                    .as(joined(words))
                    .matches(Stream.of("<i>", inner.get(0), inner.get(1), "</i>")
                            .map(Pattern::quote)
                            .collect(joining("[^<>*_]*", "1\\. [^<>*_]*", "[^<>*_]*")));
            if (!inner.get(0).equals("‚")) {
                assertThat(polish.substring(3)
                                .replace(inner.get(1), "")
                                .replace(inner.get(0), "")
                                .replaceAll("</?i>", ""))
                        .as(joined(words))
                        .isEqualTo(translate(project, engine, plain));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aPairWithOneLiteralTeachesAnyOther(Engine engine, @TempDir Path temp) {
        List<AlignedPair> pairs = Fixtures.corpus("""
            Die Datei %s wurde nicht gefunden. | Nie znaleziono pliku %s. | 1-2 2-3 4-0 5-1 6-4
            Kopieren Sie %1$s nach %2$s. | Do %2$s skopiuj %1$s. | 0-2 2-3 3-0 4-1 5-4
            Noch 5 Minuten. | Zostało 5 minut. | 0-0 1-1 2-2 3-3""");
        try (Project taught = Project.read(Fixtures.project(temp, pairs.toArray(AlignedPair[]::new)))) {
            assertThat(Stream.of(
                            "Die Datei %s wurde nicht gefunden.",
                            "Die <b>Datei</b> a.txt wurde nicht gefunden.",
                            "Kopieren Sie {0} nach {1}.",
                            "Noch 17 Minuten."))
                    .map(line -> translate(taught, engine, line))
                    .containsExactly(
                            "Nie znaleziono pliku %s.",
                            "Nie znaleziono <b>pliku</b> a.txt.", "Do {1} skopiuj {0}.", "Zostało 17 minut.");
            assertThat(translate(taught, engine, "Noch 3 Minuten."))
                    .contains(" 3 ")
                    .doesNotContain("5");
        }
    }

    @Test
    void aRuleServesAnotherLiteralInsideAnotherSentence() {
        FullTranslator rules = new FullTranslator(
                new DecoderSetup(Fixtures.model(Fixtures.corpus("""
            Drücken Sie F5. | Naciśnij klawisz F5. | 0-0 2-1 2-2 3-3
            Die Lampe blinkt und leuchtet. | Lampa miga i świeci. | 1-0 2-1 3-2 4-3 5-4""")), FeatureWeights.shipped()), Map.of());
        assertThat(rules.translate("Drücken Sie Strg+P und die Lampe blinkt.", 5))
                .map(Translation::text)
                .anyMatch(text -> text.startsWith("Naciśnij klawisz Strg+P i"))
                .noneMatch(text -> text.contains("F5"));
    }

    @Test
    void placeholdersThatAreFilledInOrderAreWatched() {
        List<SourceWord> source = SourceWord.plain(Fixtures.words("%s vor %d"));
        Synthesis polish = Fixtures.LANGUAGES.target().synthesis();
        List<OutputWord> swapped = List.of(
                new OutputWord(polish.fixed("%d", "NUM"), 2, 0, false, false),
                new OutputWord(polish.fixed("%s", "PROPN"), 0, 1, false, false));
        assertThat(new LiteralGuard(source, swapped, word -> false, polish).warnings())
                .containsExactly(new AdequacyWarning(AdequacyWarning.Kind.OVERTAKEN, "%s", 1));
    }
}
