package mostek.ui.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Places the steps of a derivation as bars over the words that they cover, each above its parts, in as many lines as it
 * takes.
 */
final class SpanLayout {
    static final double WORD_HEIGHT = 21;
    static final double LABELLED_HEIGHT = 18;
    private static final double MARGIN = 8;
    private static final double GAP = 3;
    private static final double MOST_WIDENING = 1.5;

    /** {@code labelWidth} is 0 for a step that gives no words of its own. */
    record Bar(int start, int end, double labelWidth) {}

    record Box(double x, double y, double width, double height) {}

    final List<Box> words = new ArrayList<>();
    /** For each bar, one box for each line that the bar extends over. */
    final List<List<Box>> bars = new ArrayList<>();

    final double width;
    final double height;

    /** Lays out bars that are given bottom-up. Bars without a label are made thinner until the layout fits the height. */
    static SpanLayout of(double[] wordWidths, List<Bar> bars, double roomWidth, double roomHeight) {
        return DoubleStream.of(9, 7, 5)
                .mapToObj(thin -> new SpanLayout(wordWidths, bars, roomWidth, thin))
                .filter(layout -> layout.height <= roomHeight)
                .findFirst()
                .orElseGet(() -> new SpanLayout(wordWidths, bars, roomWidth, 3));
    }

    private SpanLayout(double[] wordWidths, List<Bar> steps, double roomWidth, double thin) {
        double[] columns = wordWidths.clone();
        for (Bar bar : steps) {
            double lacking = Math.max(0, bar.labelWidth + GAP - sum(columns, bar.start, bar.end));
            IntStream.range(bar.start, bar.end).forEach(word -> columns[word] += lacking / (bar.end - bar.start));
            bars.add(new ArrayList<>());
        }
        double room = roomWidth - 2 * MARGIN;
        double top = MARGIN / 2;
        double widest = 0;
        for (int start = 0; start < columns.length; ) {
            int end = lineEnd(columns, steps, start, room);
            double widening = Math.max(1, Math.min(MOST_WIDENING, (room - 1) / sum(columns, start, end)));
            top = placeLine(
                            DoubleStream.of(columns)
                                    .map(column -> column * widening)
                                    .toArray(),
                            steps,
                            start,
                            end,
                            top,
                            thin)
                    + MARGIN / 2;
            widest = Math.max(widest, widening * sum(columns, start, end));
            start = end;
        }
        width = widest + 2 * MARGIN;
        height = top;
    }

    private static double sum(double[] columns, int start, int end) {
        return Arrays.stream(columns, start, end).sum();
    }

    /** Chooses where a line ends. It avoids an extra line above all, and then prefers even lines and few cut bars. */
    private static int lineEnd(double[] columns, List<Bar> steps, int start, double room) {
        double lines = Math.ceil(sum(columns, start, columns.length) / room);
        return IntStream.rangeClosed(start + 1, columns.length)
                .filter(end -> end == start + 1 || sum(columns, start, end) <= room)
                .boxed()
                .min(Comparator.comparingDouble(end ->
                        (sum(columns, end, columns.length) > (lines - 1) * room ? 1000 - end : 0)
                                + Math.abs(sum(columns, start, end) * lines / sum(columns, start, columns.length) - 1)
                                        * 4
                                + steps.stream()
                                        .filter(bar -> bar.start < end && end < bar.end)
                                        .mapToDouble(bar -> bar.labelWidth > 0 ? 4 : 1)
                                        .sum()))
                .orElseThrow();
    }

    /** Places the words and bars of one line, and returns the y coordinate of its bottom. */
    private double placeLine(double[] columns, List<Bar> steps, int start, int end, double top, double thin) {
        double[] skyline = new double[columns.length];
        Map<Integer, Box> rising = new LinkedHashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            int from = Math.max(start, steps.get(i).start);
            int to = Math.min(end, steps.get(i).end);
            if (from < to) {
                double high = steps.get(i).labelWidth > 0 ? LABELLED_HEIGHT : thin;
                double rise = Arrays.stream(skyline, from, to).max().orElse(0) + high + Math.min(GAP, thin / 2);
                Arrays.fill(skyline, from, to, rise);
                rising.put(i, new Box(MARGIN + sum(columns, start, from), rise, sum(columns, from, to) - GAP, high));
            }
        }
        double baseline = top + Arrays.stream(skyline).max().orElse(0);
        rising.forEach(
                (i, box) -> bars.get(i).add(new Box(box.x, Math.round(baseline - box.y), box.width, box.height)));
        IntStream.range(start, end)
                .forEach(word -> words.add(
                        new Box(MARGIN + sum(columns, start, word), baseline, columns[word] - GAP, WORD_HEIGHT)));
        return baseline + WORD_HEIGHT;
    }
}
