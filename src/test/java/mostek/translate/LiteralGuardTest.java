package mostek.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import mostek.Fixtures;
import mostek.corpus.Literals;
import mostek.language.Language;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralGuardTest {
    private static final Language GERMAN = Fixtures.LANGUAGES.source();
    private static final Synthesis POLISH = Fixtures.LANGUAGES.target().synthesis();

    /** The engine's output is given as words with their source positions, such as "kup:0 lampy:3". */
    private static LiteralGuard guard(String german, String output, IntPredicate byUserRule) {
        List<OutputWord> made = new ArrayList<>();
        for (String each : output.split(" ", -1)) {
            String form = each.substring(0, each.indexOf(':'));
            int origin = Integer.parseInt(each.substring(each.indexOf(':') + 1));
            Word word = Literals.is(form) ? POLISH.fixed(form, "NUM") : POLISH.listed(form, "");
            made.add(new OutputWord(word, origin, made.size(), false, false));
        }
        return new LiteralGuard(GERMAN.sourceWords(GERMAN.tokenizer().tokenize(german)), made, byUserRule, POLISH);
    }

    private static String text(LiteralGuard guard) {
        return String.join(
                " ", guard.words().stream().map(each -> each.word().form).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kaufen Sie 3 Lampen                | kup:0 lampy:3                      | kup 3 lampy                       | 3
            Kaufen Sie 3 rote Lampen           | kup:0 czerwone:3 lampy:4           | kup 3 czerwone lampy              | 3
            Kaufen Sie heute 3 Lampen          | kup:0 lampy:4 dziś:2               | kup 3 lampy dziś                  | 3
            Öffnen Sie die Seite 12            | otwórz:0 stronę:3                  | otwórz stronę 12                  | 12
            Öffnen Sie die Datei a.txt im Menü | w:4 menu:5 otwórz:0 plik:3         | w menu otwórz plik a.txt          | a.txt
            Prüfen Sie das Netzteil XJ-200     | sprawdź:0 zasilacz:3 sieciowy:3    | sprawdź zasilacz sieciowy XJ-200  | XJ-200
            %s ist leer                        | jest:1 pusty:2                     | %s jest pusty                     | %s
            """)
    void aLiteralThatTheEngineDroppedIsInsertedWithAWarning(
            String german, String output, String corrected, String literal) {
        LiteralGuard guard = guard(german, output, word -> false);

        assertThat(text(guard)).isEqualTo(corrected);
        assertThat(guard.warnings())
                .extracting(AdequacyWarning::kind, AdequacyWarning::word)
                .containsExactly(tuple(AdequacyWarning.Kind.UNPLACED, literal));
        assertThat(guard.stillApplies(new AdequacyWarning(AdequacyWarning.Kind.LOST, literal, 0)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kaufen Sie 3 Lampen    | kup:0 7:2 lampy:3     | kup 3 lampy
            Kaufen Sie 3 Lampen    | kup:0 7:3 lampy:3     | kup 3 lampy
            Kaufen Sie 3 Lampen    | kup:0 3:2 lampy:3 3:3 | kup 3 lampy
            Kaufen Sie Lampen      | kup:0 7:2 lampy:2     | kup lampy
            Kaufen Sie drei Lampen | kup:0 3:2 lampy:3     | kup 3 lampy
            """)
    void onlyTheNumbersOfTheSourceComeOut(String german, String output, String corrected) {
        LiteralGuard guard = guard(german, output, word -> false);

        assertThat(text(guard)).isEqualTo(corrected);
        assertThat(guard.warnings()).isEmpty();
    }

    @Test
    void aUsersRuleMayChangeALiteral() {
        assertThat(text(guard("Drücken Sie Strg+C", "naciśnij:0 Ctrl+C:2", word -> word == 2)))
                .isEqualTo("naciśnij Ctrl+C");
    }
}
