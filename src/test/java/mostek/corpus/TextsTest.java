package mostek.corpus;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.language.generation.Construction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    @AfterEach
    void backToEnglish() {
        Texts.setLanguage("en");
    }

    private static Set<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "pl"})
    void everyTextIsTranslatedWithItsArgumentsAndNoOtherIs(String language) throws IOException {
        Set<String> used = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                found("\\btr\\(\\s*\"([^\"]*)\"", Files.readString(file))
                        .forEach(text -> used.add(text.replace("\\n", "\n")));
            }
        }
        Construction.ALL.forEach(construction -> used.add(construction.sentence()));
        Map<String, String> catalogue = Texts.catalogue(language);

        assertThat(used)
                .filteredOn(text -> !catalogue.containsKey(text))
                .as("missing from texts.txt")
                .isEmpty();
        assertThat(catalogue.keySet())
                .filteredOn(text -> !used.contains(text))
                .as("unused in texts.txt")
                .isEmpty();
        catalogue.forEach((english, translated) ->
                assertThat(found("\\{(\\d)", translated)).as(english).isEqualTo(found("\\{(\\d)", english)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "en; 1; 1 rule",
                "en; 1200; 1,200 rules",
                "de; 3; 3 Regeln",
                "pl; 1; 1 reguła",
                "pl; 22; 22 reguły",
                "pl; 12; 12 reguł",
                "fr; 0; 0 rules"
            })
    void wordsFollowTheirNumbers(String language, int number, String expected) {
        Texts.setLanguage(language);
        assertThat(tr("{0} {0|rule|rules}", number)).isEqualTo(expected);
    }

    @Test
    void anArgumentStaysText() {
        assertThat(tr("{0} becomes {1}", "{1} $1", "x")).isEqualTo("{1} $1 becomes x");
    }

    @Test
    void aFaultyFileIsExplainedInTheLanguageOfTheWindow() {
        Texts.setLanguage("pl");
        assertThatThrownBy(() -> Fixtures.links("0-0 x"))
                .hasMessageStartingWith("links, wiersz 1: „x” nie jest połączeniem. Zapisuj");
    }
}
