package mostek.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Otwórz ten plik .        | otwórz ten folder .      | plik → folder
    zapisz plik              | nie zapisz plik teraz    | + nie · + teraz
    okno się otwiera         | okno otwiera             | − się
    w domyślnym języku pliku | w języku domyślnym pliku | domyślnym języku → języku domyślnym
    """)
    void onlyWhatDiffersIsTold(String one, String other, String told) {
        assertThat(Difference.describe(List.of(one.split(" ")), List.of(other.split(" "))))
                .isEqualTo(told);
    }
}
