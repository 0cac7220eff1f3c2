package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Link;
import mostek.corpus.Span;
import mostek.rules.Rule;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Arrangement;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureMark;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.ZoomPane;

/**
 * Lays out the debugger's chart, graph and inspector. The chart is drawn either as bars above the other two, or as a
 * triangle beside them.
 */
final class ChartViews extends BorderPane {
    /** The largest share of the height that the bars should take. */
    private static final double SHARE_OF_BARS = 0.48;

    private static final double LEAST_FOR_THE_STEP = 120;
    private static final double LEAST_HEIGHT = 210;
    private static final int LONGEST_PHRASE = 8;

    final CheckBox triangle = Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("Triangle"))), "triangle");

    private final ZoomPane chartPane = Widgets.withId(new ZoomPane(1.2, Pos.BOTTOM_CENTER).named(tr("Chart")), "chart");
    private final ZoomPane graphPane = Widgets.withId(new ZoomPane(1.2, Pos.CENTER).named(tr("Graph")), "graph");
    private final Label chartTitle = Widgets.label("", "heading", "user-text");
    private final Label graphTitle = Widgets.withId(Widgets.label("", "heading", "user-text"), "graph-title");
    private final Node legend = GraphFigure.legend();
    private final Session session;
    private final CellInspector inspector;
    private final LinkedHighlighting highlighting;
    private final Consumer<Span> openCell;
    private final Function<Rule, List<Link>> linksOf;
    private Optional<Replay> replay = Optional.empty();
    private int step;

    ChartViews(
            Session session,
            CellInspector inspector,
            Consumer<Item> goTo,
            Consumer<Span> openCell,
            Function<Rule, List<Link>> linksOf) {
        this.session = session;
        this.inspector = inspector;
        this.openCell = openCell;
        this.linksOf = linksOf;
        highlighting = new LinkedHighlighting(goTo);
        triangle.selectedProperty().bindBidirectional(session.viewSwitch(ViewSwitch.TRIANGLE));
        List.of(triangle.selectedProperty(), session.details())
                .forEach(choice -> choice.addListener((changed, old, now) -> {
                    arrange();
                    replay.ifPresent(shown -> {
                        drawChart(shown);
                        showStep(shown, step);
                    });
                }));
        layoutBoundsProperty()
                .addListener((changed, old, now) ->
                        Platform.runLater(() -> replay.filter(any -> chartPane.drawing() instanceof SpanChart)
                                .ifPresent(this::drawChart)));
        chartPane.onViewChange(this::markStep);
        graphPane.keepBottomInView(false);
        setMinHeight(LEAST_HEIGHT);
        setPrefHeight(LEAST_HEIGHT);
        arrange();
    }

    private void arrange() {
        SplitPane split = new SplitPane(panel(graphTitle, legend, graphPane), inspector);
        SplitPane.setResizableWithParent(inspector, !triangle.isSelected());
        inspector.setWide(!triangle.isSelected());
        setTop(null);
        chartPane.setMinHeight(0);
        if (triangle.isSelected()) {
            split.getItems().add(0, panel(chartTitle, new Region(), chartPane));
            split.setDividerPositions(0.37, 0.76);
        } else {
            setTop(Widgets.styled(new VBox(chartPane), "span-chart"));
            split.setDividerPositions(0.56);
        }
        setCenter(split);
    }

    private static Node panel(Label title, Node note, ZoomPane pane) {
        VBox panel = new VBox(
                Widgets.styled(new HBox(title, Widgets.spacer(), note), "header-row", "slim"), Widgets.growing(pane));
        panel.setMinSize(280, 0);
        return panel;
    }

    void clear() {
        replay = Optional.empty();
        drawings().forEach(pane -> pane.show(new Region()));
    }

    private void drawChart(Replay shown) {
        chartTitle.setText(tr("Chart"));
        if (triangle.isSelected()) {
            chartPane.show(new ChartTriangle(shown, session.ruleText(), openCell));
        } else {
            double most = Math.max(60, getHeight() * SHARE_OF_BARS);
            SpanChart bars = new SpanChart(
                    shown, new Dimension2D(Math.max(400, getWidth() - 6), most - 4), highlighting, openCell);
            chartPane.setPrefHeight(
                    Math.min(Math.max(most, getHeight() - LEAST_FOR_THE_STEP), bars.getPrefHeight() + 4));
            chartPane.showFitted(room -> bars);
        }
        markStep();
    }

    private void markStep() {
        if (chartPane.drawing() instanceof ChartTriangle cells) {
            cells.draw(step, chartPane.inView());
        } else if (chartPane.drawing() instanceof SpanChart bars) {
            bars.show(step);
        }
    }

    /** Draws the chart again if the replay is new, or if a compared item has replaced the chart. */
    private void ensureChartDrawn(Replay shown) {
        if (!replay.equals(Optional.of(shown)) || chartPane.drawing() instanceof FigureView) {
            // During the switch, the old chart or the new one may be asked to show the step, and only step 0 is valid
            // in both.
            step = replay.equals(Optional.of(shown)) ? step : 0;
            replay = Optional.of(shown);
            drawChart(shown);
        }
    }

    void showStep(Replay shown, int at) {
        ensureChartDrawn(shown);
        step = at;
        if (chartPane.drawing() instanceof ChartTriangle cells) {
            chartPane.focusOn(cells.boundsOf(shown.cell(at).orElse(new Span(0, 1))));
        }
        markStep();
        graphPane.showFitted(room -> graphOf(shown, at, room));
    }

    /**
     * Draws the target tree for a step after the search. For other steps it draws the whole graph if that fits, and
     * else the step alone.
     */
    private Region graphOf(Replay shown, int at, Dimension2D room) {
        Optional<Item.Generated> tree = shown.treeAt(at);
        Widgets.showIf(legend, tree.isEmpty() && at < shown.lastStep());
        if (tree.isPresent()) {
            graphTitle.setText(at == shown.lastStep() ? tr("Finished translation") : tr("The tree after this step"));
            return treeOf(shown, at, tree.get(), room);
        }
        GraphFigure whole = GraphFigure.at(shown, at, drawing());
        Arrangement fitted = Arrangement.of(whole.figure(), room);
        boolean fits = shown.focus(at).isEmpty()
                || at == shown.lastStep()
                || (fitted.fitsRoom() && (fitted.isOneLine() || triangle.isSelected()));
        if (fits) {
            graphTitle.setText(
                    shown.hasAllSteps() && at < shown.lastStep()
                            ? tr("Latest nodes, not all chosen")
                            : tr("Graph so far"));
            return view(fitted, whole.figure(), whole.items());
        }
        graphTitle.setText(tr("This step"));
        GraphFigure alone = GraphFigure.stepAlone(shown, at, drawing());
        return view(Arrangement.readOnly(alone.figure(), room), alone.figure(), alone.items());
    }

    /**
     * Draws the target tree after a step. A generator step changes only a word or two, so if the tree does not fit,
     * only the phrase around those words is drawn.
     */
    private Region treeOf(Replay shown, int at, Item.Generated tree, Dimension2D room) {
        int highlighted = shown.cell(at).map(Span::start).orElse(-1);
        ResultFigure result = ResultFigure.of(shown, tree, highlighted, session.ruleText());
        for (int most = LONGEST_PHRASE;
                most > 1
                        && at < shown.lastStep()
                        && !Arrangement.readOnly(result.figure(), room).fitsRoom();
                most /= 2) {
            result = ResultFigure.around(shown, tree, highlighted, session.ruleText(), most);
        }
        ResultFigure drawn = at == shown.lastStep()
                        || Arrangement.readOnly(result.figure(), room).fitsRoom()
                ? result
                : result.withoutTree();
        return view(Arrangement.readOnly(drawn.figure(), room), drawn.figure(), drawn.items());
    }

    private Region view(Arrangement arrangement, Figure figure, Map<FigureMark, Item> items) {
        FigureView view = FigureView.lazy(arrangement, figure.ties());
        items.forEach((mark, item) -> highlighting.follow(view.nodeOf(mark), item));
        return view;
    }

    /**
     * Draws the selected item in place of the graph. Of two items, the first replaces the triangle, and is not drawn
     * while the chart is shown as bars.
     */
    void showSelected(Replay shown, List<Derivation> items) {
        ensureChartDrawn(shown);
        Widgets.showIf(legend, false);
        for (int i = items.size() == 2 && !triangle.isSelected() ? 1 : 0; i < items.size(); i++) {
            boolean left = items.size() == 2 && i == 0;
            Derivation item = items.get(i);
            (left ? chartTitle : graphTitle)
                    .setText((items.size() == 1 ? "" : left ? "A: " : "B: ")
                            + ItemDetail.textOf(item, session.ruleText()));
            GraphFigure graph = GraphFigure.of(shown.words(), item, drawing());
            (left ? chartPane : graphPane)
                    .showFitted(room -> view(Arrangement.readOnly(graph.trees(), room), graph.trees(), graph.items()));
        }
    }

    List<ZoomPane> drawings() {
        return List.of(chartPane, graphPane);
    }

    private GraphFigure.Style drawing() {
        return new GraphFigure.Style(session.ruleText(), linksOf);
    }
}
