package mostek.ui.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpanLayoutTest {
    private static void addTree(int start, int end, Random random, List<SpanLayout.Bar> bars) {
        if (end - start > 1) {
            int cut = random.nextInt(start + 1, end);
            addTree(start, cut, random, bars);
            addTree(cut, end, random, bars);
        }
        bars.add(new SpanLayout.Bar(start, end, random.nextInt(3) == 0 ? 0 : random.nextInt(10, 140)));
    }

    @Test
    void nothingOverlapsOrLeavesTheWidth() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            double[] words = random.doubles(random.nextInt(1, 50), 12, 120).toArray();
            List<SpanLayout.Bar> bars = new ArrayList<>();
            addTree(0, words.length, random, bars);

            SpanLayout layout = SpanLayout.of(words, bars, 900, 300);

            List<SpanLayout.Box> boxes = Stream.concat(
                            layout.words.stream(), layout.bars.stream().flatMap(List::stream))
                    .toList();
            assertThat(layout.words).hasSize(words.length);
            assertThat(layout.width).isLessThanOrEqualTo(900);
            assertThat(boxes)
                    .allMatch(box -> box.y() + box.height() <= layout.height
                            && boxes.stream()
                                            .filter(other -> overlap(box, other))
                                            .count()
                                    == 1);
        }
    }

    private static boolean overlap(SpanLayout.Box one, SpanLayout.Box other) {
        return one.x() < other.x() + other.width()
                && other.x() < one.x() + one.width()
                && one.y() < other.y() + other.height()
                && other.y() < one.y() + one.height();
    }
}
