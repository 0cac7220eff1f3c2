package mostek.translate.patterns;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceAlignerTest {
    /** Groups such as "01-0" are alike, and no others. */
    private static SequenceAligner aligner(String alike) {
        return new SequenceAligner(
                (source, target) -> List.of(alike.split(" ")).contains(name(source, target)) ? 0.9 : 0);
    }

    private static String name(List<Integer> source, List<Integer> target) {
        return Stream.of(source, target)
                .map(side -> side.stream().map(String::valueOf).collect(joining()))
                .collect(joining("-"));
    }

    private static List<String> names(List<SequenceAligner.Local> locals) {
        return locals.stream()
                .map(local -> name(local.source(), local.target()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2,2,0-0 1-1",
        "2,2,0-1 1-0",
        "2,1,01-0",
        "1,2,0-01",
        "3,1,012-0",
        "1,3,0-012",
        "2,1,0- 1-0",
        "1,2,-0 0-1"
    })
    void eachOperationOfEquation8IsFound(int sources, int targets, String expected) {
        assertThat(names(aligner(expected).align(sources, targets))).containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void onlyTheSecondPassFindsALongDistanceAlignment() {
        SequenceAligner aligner = aligner("0-1 1-2 2-3 3-0");
        assertThat(names(aligner.adjacent(List.of(0, 1, 2, 3), List.of(0, 1, 2, 3))))
                .doesNotContain("3-0");
        assertThat(names(aligner.align(4, 4))).containsExactlyInAnyOrder("0-1", "1-2", "2-3", "3-0");
    }

    @Test
    void cognatesRaiseTheScoreAsInEquation7() {
        assertThat(Distribution.areCognates("tabelle", "tabela")).isTrue();
        assertThat(Distribution.areCognates("datei", "plik")).isFalse();
        assertThat(Distribution.similarity(0.4, 2)).isCloseTo(0.8, within(1e-9));
    }
}
