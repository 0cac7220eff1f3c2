package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Link;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.rules.Occurrence;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.translate.chart.Account;
import mostek.translate.chart.ChartEvent;
import mostek.translate.chart.Narrator;
import mostek.translate.chart.Trace;
import mostek.ui.common.Place;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.Look;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The chart and the graph side by side, the sentence that tells the step, and the stepping controls. */
final class Debugger extends VBox {
    private final Session session;
    private final StepBar bar = new StepBar();
    private final ZoomPane chartPane = Widgets.named(new ZoomPane(1.2, Pos.BOTTOM_CENTER), "chart");
    private final ZoomPane graphPane = Widgets.named(new ZoomPane(1.2, Pos.BOTTOM_CENTER), "graph");
    private final Label narration = Widgets.named(Widgets.paragraph("", "narration"), "narration");
    private final MenuItem showRule = Widgets.command(tr("Show this step's rule"), "Shortcut+G", this::showRule);
    private final SplitMenuButton pairs = Widgets.named(Widgets.unsqueezed(new SplitMenuButton()), "show-pair");
    private final MenuItem showPair =
            Widgets.command(tr("Show the pair that taught this step"), "Shortcut+P", pairs::fire);
    private final Map<Rule, List<Link>> ruleLinks = new HashMap<>();
    private Optional<Shown> shown = Optional.empty();

    /** A translation with both of its replays, which are built off the JavaFX thread. */
    record Recording(Trace trace, Narrator narrator, Replay chosenSteps, Replay allSteps) {
        static Recording of(Trace trace, Narrator narrator) {
            return new Recording(trace, narrator, new Replay(trace, true), new Replay(trace, false));
        }
    }

    private record Shown(Recording recording, Replay replay, ChartTriangle triangle) {}

    Debugger(Session session) {
        this.session = session;
        SplitPane split = new SplitPane(
                panel(
                        tr("Chart"),
                        Widgets.label(tr("a cell for each stretch of words"), "muted", "small-print"),
                        chartPane),
                panel(tr("Graph so far"), legend(), graphPane));
        Button ruleButton = Widgets.named(Widgets.button(tr("Show rule"), Feather.LIST, showRule::fire), "show-rule");
        ruleButton.visibleProperty().bind(showRule.disableProperty().not());
        ruleButton.managedProperty().bind(ruleButton.visibleProperty());
        pairs.setOnAction(event -> pairs.getItems().stream().findFirst().ifPresent(MenuItem::fire));
        narration.setMaxWidth(Double.MAX_VALUE);
        getChildren()
                .addAll(
                        Widgets.growing(split),
                        Widgets.styled(new HBox(Widgets.growing(narration), ruleButton, pairs), "narration-row"),
                        bar);
        bar.step().addListener((changed, old, now) -> draw());
        bar.onlyChosen()
                .addListener((changed, old, now) -> shown.ifPresent(before -> {
                    Optional<ChartEvent> at = before.replay().event(bar.step().get());
                    show(
                            before.recording(),
                            replay -> at.map(
                                            event -> replay.stepOf(event.item()).orElse(replay.lastStep()))
                                    .orElse(0));
                }));
        chartPane.onViewChange(this::drawChart);
        session.details().addListener((changed, old, now) -> draw());
        clear();
    }

    private static Node panel(String title, Node note, ZoomPane pane) {
        HBox header = Widgets.styled(
                new HBox(Widgets.unsqueezed(Widgets.label(title, "heading")), Widgets.spacer(), note),
                "header-row",
                "slim");
        VBox panel = new VBox(header, Widgets.growing(pane));
        panel.setMinWidth(200);
        return panel;
    }

    private static Node legend() {
        return Widgets.styled(
                new HBox(
                        Widgets.label(tr("earlier"), "key", "earlier"),
                        Widgets.label(tr("merged"), "key", "merged"),
                        Widgets.label(tr("new"), "key", "new"),
                        Widgets.label(tr("anchor"), "key", "anchor")),
                "legend");
    }

    void show(Recording recording) {
        ruleLinks.clear();
        show(recording, Replay::lastStep);
    }

    private void show(Recording recording, ToIntFunction<Replay> firstStep) {
        Replay replay = bar.onlyChosen().get() ? recording.chosenSteps() : recording.allSteps();
        ChartTriangle triangle = new ChartTriangle(replay, bar::goTo);
        shown = Optional.empty();
        chartPane.show(triangle);
        bar.reset(replay.lastStep(), firstStep.applyAsInt(replay));
        shown = Optional.of(new Shown(recording, replay, triangle));
        draw();
    }

    void clear() {
        shown = Optional.empty();
        bar.reset(0, 0);
        showRule.setDisable(true);
        offerPairs(List.of(), Optional.empty());
    }

    /** Goes to the step that gave a word of the translation. */
    void goToWord(int position) {
        shown.ifPresent(now -> now.replay()
                .stepOf(now.recording().trace().wordSources().get(position))
                .ifPresent(bar::goTo));
    }

    private void draw() {
        shown.ifPresent(now -> {
            int step = bar.step().get();
            Optional<ChartEvent> event = now.replay().event(step);
            narration.setText(event.map(now.recording().narrator()::describe)
                    .orElse(tr("The words are laid out, and no rule has been used yet.")));
            showRule.setDisable(now.replay().rule(step).isEmpty()
                    || now.replay().account(step).isPresent());
            offerPairs(
                    now.replay()
                            .account(step)
                            .map(account -> account.basis().pairs())
                            .orElse(List.of()),
                    now.replay().rule(step));
            now.replay()
                    .account(step)
                    .filter(account -> session.details().get())
                    .ifPresent(account -> narration.setText(narration.getText() + "\n" + scoreOf(account)));
            GraphFigure graph = new GraphFigure(now.replay(), step, this::linksOf);
            FigureView view = new FigureView(graph.figure(), Look.MEDIUM);
            graphPane.show(view);
            graph.focus()
                    .ifPresentOrElse(
                            mark -> graphPane.focusOn(view.nodeOf(mark).getBoundsInParent()), graphPane::scrollToStart);
            Replay.Span span = now.replay().subject(step).stream()
                    .map(each -> Replay.Span.of(each.item()))
                    .findFirst()
                    .orElse(new Replay.Span(0, 1));
            chartPane.focusOn(now.triangle().boundsOf(span));
            drawChart();
        });
    }

    private void offerPairs(List<Integer> ids, Optional<Rule> rule) {
        pairs.getItems()
                .setAll(ids.stream()
                        .flatMap(id -> session.project().pair(id).stream())
                        .map(pair -> Widgets.command(
                                pair.id() + "  "
                                        + String.join(
                                                " ",
                                                Wording.shortened(
                                                        pair.pair().source().forms())),
                                "",
                                () -> session.goTo(new Place.InPair(pair.id(), rule))))
                        .toList());
        pairs.setText(ids.isEmpty() ? "" : tr("Show pair {0}", ids.get(0)));
        Widgets.showIf(pairs, !ids.isEmpty());
        showPair.setDisable(ids.isEmpty());
    }

    private static String scoreOf(Account account) {
        return account.score().entrySet().stream()
                .map(part ->
                        String.format(Texts.locale(), "%s %+.1f", part.getKey().label(), part.getValue()))
                .collect(joining(" · "));
    }

    private void drawChart() {
        shown.ifPresent(now -> now.triangle().draw(bar.step().get(), chartPane.inView()));
    }

    private List<Link> linksOf(Rule rule) {
        return rule.kind() == RuleKind.PARSING
                ? List.of()
                : ruleLinks.computeIfAbsent(
                        rule,
                        key -> session.project()
                                .example(rule)
                                .map(Occurrence::links)
                                .orElse(List.of()));
    }

    private void showRule() {
        shown.flatMap(now -> now.replay().rule(bar.step().get()))
                .ifPresent(rule -> session.goTo(new Place.InRules(Optional.of(rule))));
    }

    void pause() {
        bar.pause();
    }

    List<MenuItem> commands() {
        return Stream.concat(bar.commands().stream(), Stream.of(showRule, showPair))
                .toList();
    }

    List<ZoomPane> drawings() {
        return List.of(chartPane, graphPane);
    }
}
