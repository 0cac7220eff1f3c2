package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import mostek.corpus.Texts;
import mostek.translate.EngineKind;

/** chrF against the number of pairs learned from, with a line for each engine. */
final class LearningCurve extends LineChart<Number, Number> {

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
        Stream.of(EngineKind.values()).forEach(kind -> getData().add(new XYChart.Series<>()));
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
        getData().forEach(series -> series.getData().clear());
    }

    void add(EngineKind kind, int pairs, double chrF) {
        XYChart.Data<Number, Number> point = new XYChart.Data<>(pairs, chrF);
        getData().get(kind.position()).getData().add(point);
        Tooltip.install(
                point.getNode(),
                new Tooltip(kind.title() + ", " + tr("{0} {0|pair|pairs}", pairs)
                        + String.format(Texts.locale(), ": %.1f", chrF)));
    }
}
