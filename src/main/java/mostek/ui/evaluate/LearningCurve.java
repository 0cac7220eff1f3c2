package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import mostek.corpus.Texts;

/** chrF against the number of pairs learned from. */
final class LearningCurve extends LineChart<Number, Number> {
    private final XYChart.Series<Number, Number> points = new XYChart.Series<>();

    LearningCurve() {
        super(new NumberAxis(), new NumberAxis());
        getXAxis().setLabel(tr("Pairs learned from"));
        getYAxis().setLabel("chrF");
        ((NumberAxis) getYAxis()).setForceZeroInRange(false);
        List.of(getXAxis(), getYAxis()).forEach(axis -> ((NumberAxis) axis).setMinorTickVisible(false));
        setAnimated(false);
        setLegendVisible(false);
        setMinSize(240, 150);
        setPrefSize(420, 190);
        getData().add(points);
    }

    /** The sizes to try, smallest first, short of the whole. */
    static List<Integer> sizesBelow(int pairs) {
        return Stream.of(16, 8, 4, 2)
                .map(share -> pairs / share)
                .filter(size -> size > 0)
                .distinct()
                .toList();
    }

    void clear() {
        points.getData().clear();
    }

    void add(int pairs, double chrF) {
        XYChart.Data<Number, Number> point = new XYChart.Data<>(pairs, chrF);
        points.getData().add(point);
        Tooltip.install(
                point.getNode(),
                new Tooltip(tr("{0} {0|pair|pairs}", pairs) + String.format(Texts.locale(), ": %.1f", chrF)));
    }
}
