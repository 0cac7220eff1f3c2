package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import javafx.util.converter.NumberStringConverter;
import mostek.corpus.Texts;
import mostek.translate.engines.Engine;

/** chrF against the number of pairs learned from, with a line for each engine. */
final class LearningCurve extends LineChart<Number, Number> {

    private int mostPairs;

    LearningCurve() {
        super(new NumberAxis(), new NumberAxis());
        getXAxis().setLabel(tr("Pairs learned from"));
        getYAxis().setLabel("chrF");
        ((NumberAxis) getYAxis()).setForceZeroInRange(false);
        List.of(getXAxis(), getYAxis()).forEach(axis -> ((NumberAxis) axis).setMinorTickVisible(false));
        ((NumberAxis) getYAxis()).setTickLabelFormatter(new NumberStringConverter(Texts.locale()));
        ((NumberAxis) getXAxis()).setTickLabelFormatter(new NumberStringConverter(Texts.locale()));
        getXAxis().setAutoRanging(false);
        setAnimated(false);
        setLegendVisible(false);
        setMinSize(240, 150);
        setPrefSize(420, 190);
        Stream.of(Engine.values()).forEach(engine -> getData().add(new XYChart.Series<>()));
    }

    void clear() {
        getData().forEach(series -> series.getData().clear());
        mostPairs = 0;
    }

    void add(Engine engine, int pairs, double chrF) {
        XYChart.Data<Number, Number> point = new XYChart.Data<>(pairs, chrF);
        extendAxisTo(pairs);
        getData().get(engine.position()).getData().add(point);
        Tooltip.install(
                point.getNode(),
                new Tooltip(engine.title() + ", " + tr("{0} {0|pair|pairs}", pairs)
                        + String.format(Texts.locale(), ": %.1f", chrF)));
    }

    /** Extends the x axis to include this many pairs, with about four round ticks. Auto-ranging would crowd the labels. */
    private void extendAxisTo(int pairs) {
        mostPairs = Math.max(mostPairs, pairs);
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, mostPairs / 4.0))));
        double unit = Math.ceil(Math.max(1, mostPairs / 4.0) / power) * power;
        NumberAxis axis = (NumberAxis) getXAxis();
        axis.setTickUnit(unit);
        axis.setUpperBound(unit * (Math.floor(mostPairs / unit) + 1));
    }
}
