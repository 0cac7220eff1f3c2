package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.translate.patterns.PatternMeasures;
import mostek.ui.common.Widgets;

/** McTait's measures of the pattern engine, with the distribution of similarity as bars. */
final class PatternPanel extends HBox {
    private final Label text = Widgets.withId(Widgets.paragraph(""), "pattern-measures");
    private final BarChart<String, Number> bars = new BarChart<>(new CategoryAxis(), new NumberAxis());

    PatternPanel() {
        bars.setAnimated(false);
        bars.setLegendSide(Side.RIGHT);
        bars.setBarGap(1);
        bars.setCategoryGap(8);
        bars.setVerticalGridLinesVisible(false);
        ((NumberAxis) bars.getYAxis()).setMinorTickVisible(false);
        bars.getXAxis().setLabel(tr("Similarity to the reference, from %"));
        bars.setMinSize(520, 130);
        bars.setPrefSize(520, 130);
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Widgets.growing(text), bars);
        getStyleClass().add("evaluation");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        Widgets.showIf(this, false);
    }

    void show(PatternMeasures measures) {
        text.setText(tr(
                        "Recall {0}%: patterns alone translate {1} of {2} sentences.",
                        Math.round(measures.recall()), measures.chosen().size(), measures.sentences())
                + "\n"
                + tr("With gaps filled from word pairs and the dictionary: {0}%.", Math.round(measures.filledRecall()))
                + "\n"
                + tr(
                        "Maximal recall {0}%: the same among the {1} with no unseen word.",
                        Math.round(measures.maximalRecall()), measures.known())
                + (measures.chosen().isEmpty()
                        ? ""
                        : "\n"
                                + tr(
                                        "Their similarity to the reference is {0}%, and {1}% with the best candidate.",
                                        Math.round(measures.similarity()), Math.round(measures.upperBound()))));
        bars.getData()
                .setAll(List.of(
                        series(tr("chosen"), measures.distribution()),
                        series(tr("upper bound"), measures.upperDistribution())));
        Widgets.showIf(bars, !measures.chosen().isEmpty());
        Widgets.showIf(this, true);
    }

    private static XYChart.Series<String, Number> series(String name, List<Integer> counts) {
        XYChart.Series<String, Number> series = new XYChart.Series<>();
        series.setName(name);
        IntStream.range(0, counts.size())
                .forEach(band -> series.getData().add(new XYChart.Data<>(String.valueOf(10 * band), counts.get(band))));
        return series;
    }
}
