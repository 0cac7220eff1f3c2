package mostek.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineBreaksTest {
    private static List<FigureMark> words(String text) {
        return Stream.of(text.split(" "))
                .map(word -> FigureMark.leaf(FigureMark.Kind.WORD, word))
                .toList();
    }

    @Test
    void aLineEndsWhereNoLinkCrosses() {
        List<FigureMark> top = words("a b c d e f");
        List<FigureMark> feet = words("A B C D E F");
        List<Figure.Tie> ties = IntStream.range(0, 6)
                .mapToObj(i -> new Figure.Tie(
                        top.get(i), feet.get(List.of(3, 1, 2, 0, 5, 4).get(i)), List.of()))
                .toList();

        LineBreaks cutter = new LineBreaks(
                new Figure.Block(Optional.of(new FigureMark(FigureMark.Kind.ROW, "", top)), feet), ties, word -> 10);

        assertThat(cutter.breaksWithin(60)).containsExactly(new LineBreaks.Break(0, 0), new LineBreaks.Break(6, 6));
        assertThat(cutter.breaksWithin(50))
                .containsExactly(new LineBreaks.Break(0, 0), new LineBreaks.Break(4, 4), new LineBreaks.Break(6, 6));
    }

    @Test
    void everyWordIsInOneLineAndEveryLineFits() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            List<FigureMark> top = words("x ".repeat(random.nextInt(1, 40)));
            List<FigureMark> feet = words("y ".repeat(random.nextInt(1, 40)));
            LineBreaks cutter = new LineBreaks(
                    new Figure.Block(Optional.of(new FigureMark(FigureMark.Kind.ROW, "", top)), feet),
                    List.of(),
                    word -> random.nextInt(10, 150));

            List<LineBreaks.Break> breaks = cutter.breaksWithin(400);

            assertThat(breaks)
                    .endsWith(new LineBreaks.Break(top.size(), feet.size()))
                    .doesNotHaveDuplicates();
            IntStream.range(1, breaks.size())
                    .forEach(i -> assertThat(cutter.width(breaks.get(i - 1), breaks.get(i)))
                            .isBetween(10.0, 400.0));
        }
    }
}
