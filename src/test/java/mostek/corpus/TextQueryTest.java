package mostek.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextQueryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        polaczyc       | Aby Połączyć pliki | Połączyć
        POŁĄCZ  plik   | połączyć pliki     | połącz,plik
        offnen         | Öffnen Sie         | Öffnen
        „plik”         | pliki i plik       | plik
        a              | banan              | a,a
        """)
    void capitalsAndAccentsDoNotCount(String query, String text, String lit) {
        TextQuery search = TextQuery.of(query);

        assertThat(search.matches(text)).isTrue();
        assertThat(search.hitsIn(text))
                .map(hit -> text.substring(hit.start(), hit.end()))
                .containsExactly(lit.split(","));
        assertThat(TextQuery.of(query + " zz").matches(text)).isFalse();
    }
}
