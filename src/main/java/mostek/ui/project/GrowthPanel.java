package mostek.ui.project;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.converter.NumberStringConverter;
import mostek.corpus.Texts;
import mostek.project.contents.Progress;
import mostek.project.learning.TestSet;
import mostek.project.scores.ScoreHistory;
import mostek.project.scores.ScorePoint;
import mostek.translate.decoder.FullTranslator;
import mostek.ui.common.Chooser;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Tooltips;
import mostek.ui.common.Widgets;

/**
 * Charts the history of chrF and of the share of words that are not doubtful. Each visit after an edit scores the
 * held-out pairs again.
 */
final class GrowthPanel extends VBox {
    /** Larger projects are not scored here, because scoring needs a second model in memory. */
    private static final int MOST_PAIRS = 20_000;

    private final Session session;
    private final LatestTaskRunner work;
    private final Chooser<String> testSet =
            new Chooser<>("growth-set", tr("Test on"), List.of(ScoreHistory.HELD_OUT), ScoreHistory::titleOf);
    private final Label summary = Widgets.withId(Widgets.paragraph(""), "growth");
    private final NumberAxis runs = new NumberAxis();
    private final NumberAxis percent = new NumberAxis();
    private final LineChart<Number, Number> chart = Widgets.withId(new LineChart<>(runs, percent), "growth-chart");
    private Map<String, List<ScorePoint>> points = Map.of();
    private boolean isMeasured;

    GrowthPanel(Session session) {
        this.session = session;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        testSet.onChange(this::draw);
        runs.setAutoRanging(false);
        runs.setTickLabelsVisible(false);
        runs.setTickMarkVisible(false);
        percent.setForceZeroInRange(false);
        percent.setTickLabelFormatter(new NumberStringConverter(Texts.locale()));
        List.of(runs, percent).forEach(axis -> axis.setMinorTickVisible(false));
        chart.setAnimated(false);
        chart.setLegendSide(Side.RIGHT);
        chart.setVerticalGridLinesVisible(false);
        chart.setVerticalZeroLineVisible(false);
        chart.setPrefHeight(170);
        chart.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Widgets.styled(new HBox(Widgets.growing(summary), Widgets.spacer(), testSet), "tight-row"),
                        chart);
        session.onEdit(edit -> isMeasured = false);
        session.onImportChange(() -> isMeasured = false);
        draw();
    }

    /** Shows the stored history at once, and then adds a new score if the project has changed. */
    void refresh() {
        work.submit(cancelled -> session.scores().points(), known -> {
            show(known);
            if (!isMeasured && session.project().pairs().size() <= MOST_PAIRS) {
                work.submit(this::measure, measured -> {
                    isMeasured = true;
                    show(measured);
                });
                draw();
            }
        });
    }

    private Map<String, List<ScorePoint>> measure(BooleanSupplier cancelled) {
        TestSet set = TestSet.heldOutOf(session.project());
        if (set.pairs().isEmpty()) {
            return session.scores().points();
        }
        FullTranslator translator = session.learning().translators().buildSeparately(set.inProject());
        Progress progress = Progress.until(cancelled);
        return session.scores()
                .addPoint(
                        ScoreHistory.HELD_OUT,
                        ScorePoint.of(session.project(), set.evaluate(translator, progress), translator, progress));
    }

    private void show(Map<String, List<ScorePoint>> known) {
        points = known;
        testSet.setChoices(List.copyOf(known.keySet()));
        if (!known.containsKey(testSet.getValue())) {
            known.keySet().stream().findFirst().ifPresent(testSet::setValue);
        }
        draw();
    }

    private void draw() {
        List<ScorePoint> history = points.getOrDefault(testSet.getValue(), List.of());
        Widgets.showIf(chart, history.size() > 1);
        summary.setText(
                history.isEmpty()
                        ? (work.running().get()
                                ? tr("Translating…")
                                : tr("With fewer than ten pairs, none can be held out. Add pairs, or test on a file."))
                        : "chrF " + firstAndLatest(history, ScorePoint::chrF, "%.1f") + " · " + tr("Sure words") + " "
                                + firstAndLatest(history, ScorePoint::sure, "%.0f%%"));
        runs.setLowerBound(-0.2);
        runs.setUpperBound(Math.max(1, history.size() - 1) + 0.2);
        chart.getData().clear();
        addLine("chrF", history, ScorePoint::chrF);
        addLine(tr("Sure words") + ", %", history, ScorePoint::sure);
    }

    /** Formats the first and the latest value, as in "52.1 → 58.4". */
    private static String firstAndLatest(List<ScorePoint> history, ToDoubleFunction<ScorePoint> value, String format) {
        return Stream.of(history.get(0), history.get(history.size() - 1))
                .map(point -> String.format(Texts.locale(), format, value.applyAsDouble(point)))
                .distinct()
                .collect(joining(" → "));
    }

    private void addLine(String name, List<ScorePoint> history, ToDoubleFunction<ScorePoint> value) {
        XYChart.Series<Number, Number> line = new XYChart.Series<>();
        line.setName(name);
        chart.getData().add(line);
        DateTimeFormatter dates = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(Texts.locale())
                .withZone(ZoneId.systemDefault());
        for (ScorePoint point : history) {
            XYChart.Data<Number, Number> dot = new XYChart.Data<>(line.getData().size(), value.applyAsDouble(point));
            line.getData().add(dot);
            Tooltips.install(
                    dot.getNode(),
                    String.join(
                            " · ",
                            String.format(Texts.locale(), "%.1f", value.applyAsDouble(point)),
                            dates.format(Instant.ofEpochMilli(point.time())),
                            tr("{0} {0|pair|pairs}", point.pairs()),
                            tr("{0} {0|decision|decisions}", point.decisions())));
        }
    }

    void stop() {
        work.cancel();
    }
}
