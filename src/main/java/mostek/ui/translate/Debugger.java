package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import mostek.corpus.Link;
import mostek.corpus.Span;
import mostek.project.learning.CurrentRules;
import mostek.rules.Basis;
import mostek.rules.FirstOccurrence;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.SourcedRule;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.Narrator;
import mostek.translate.trace.NodeExplanation;
import mostek.translate.trace.Trace;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.RuleText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/**
 * Steps through a translation of the chart engine. It holds the chart, the graph, the inspector, a sentence that
 * describes the current step, and the stepping controls.
 */
final class Debugger extends VBox {
    private static final double ROOM_FOR_ONE_ROW = 1180;

    private final Session session;
    private final StepBar bar = new StepBar();
    private final Breakpoints breakpoints =
            new Breakpoints(() -> shown().map(Shown::replay), bar.step(), this::ruleText);
    private final CheckBox onlyChosen =
            Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("Only steps of this translation"))), "only-chosen");
    final CheckBox unfold = Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("Unfold large rules"))), "unfold");

    private final ChartViews views;
    private final Label narration = Widgets.withId(Widgets.paragraph("", "narration"), "narration");
    private final OriginButtons origins;
    private final LatestTaskRunner counting;
    private final CellInspector inspector;
    private Optional<Shown> shown = Optional.empty();

    /** A translation with both of its replays, which are built off the JavaFX thread. */
    record Recording(Trace trace, Narrator narrator, Replay chosenSteps, Replay allSteps) {
        static Recording of(Trace trace, Narrator narrator) {
            return new Recording(trace, narrator, new Replay(trace, true), new Replay(trace, false));
        }
    }

    private record Shown(Recording recording, Replay replay) {}

    Debugger(Session session) {
        this.session = session;
        origins = new OriginButtons(session);
        counting = new LatestTaskRunner(session.dialogs()::showFailure);
        inspector = new CellInspector(session, this::drawSelected, this::goTo);
        views = new ChartViews(session, inspector, this::goTo, this::openCell, this::linksOf);
        narration.setMaxWidth(Double.MAX_VALUE);
        getChildren()
                .addAll(
                        Widgets.growing(views),
                        Widgets.styled(new HBox(Widgets.growing(narration), origins), "narration-row"),
                        bar);
        onlyChosen.setSelected(true);
        bar.addJumps(
                "cell",
                Feather.CHEVRONS_LEFT,
                jump(tr("Previous cell"), "Alt+F7", -1, this::opensCell),
                Feather.CHEVRONS_RIGHT,
                jump(tr("Next cell"), "Alt+F8", 1, this::opensCell));
        MenuItem back = jump(tr("Back to a breakpoint"), "Shortcut+F7", -1, breakpoints::stopsAt);
        MenuItem on = jump(tr("On to a breakpoint"), "Shortcut+F8", 1, breakpoints::stopsAt);
        List.of(back, on).forEach(command -> command.disableProperty().bind(breakpoints.none()));
        bar.addJumps("breakpoint", Feather.REWIND, back, Feather.FAST_FORWARD, on);
        bar.getChildren().add(breakpoints);
        HBox switches = Widgets.styled(new HBox(onlyChosen, unfold, views.triangle), "step-switches");
        // In a narrow window the switches get a row of their own.
        widthProperty().addListener((changed, old, now) -> {
            Pane row = now.doubleValue() < ROOM_FOR_ONE_ROW ? this : bar;
            if (!row.equals(switches.getParent())) {
                row.getChildren().add(switches);
            }
        });
        bar.getChildren().add(switches);
        bar.step().addListener((changed, old, now) -> draw());
        session.details().addListener((changed, old, now) -> draw());
        onlyChosen
                .selectedProperty()
                .addListener((changed, old, now) -> shown.ifPresent(before -> {
                    Optional<ChartEvent> at = before.replay().event(bar.step().get());
                    show(
                            before.recording(),
                            replay -> at.map(
                                            event -> replay.stepOf(event.item()).orElse(replay.lastStep()))
                                    .orElse(0));
                }));

        clear();
    }

    private Optional<Shown> shown() {
        return shown;
    }

    /**
     * Makes a command that jumps in a direction to the next step that {@code stops} accepts, or else to the first or
     * last step.
     */
    private MenuItem jump(String text, String shortcut, int direction, BiPredicate<Replay, Integer> stops) {
        return Widgets.command(
                text,
                shortcut,
                () -> shown.map(Shown::replay)
                        .ifPresent(replay -> bar.goTo(IntStream.iterate(
                                        bar.step().get() + direction,
                                        step -> step > 0 && step < replay.lastStep(),
                                        step -> step + direction)
                                .filter(step -> stops.test(replay, step))
                                .findFirst()
                                .orElse(direction < 0 ? 0 : replay.lastStep()))));
    }

    private boolean opensCell(Replay replay, int step) {
        return !replay.cell(step).equals(replay.cell(step - 1));
    }

    void show(Recording recording) {
        if (shown.filter(before ->
                        !before.replay().words().equals(recording.trace().words()))
                .isPresent()) {
            breakpoints.forgetCells();
        }
        show(recording, Replay::lastStep);
    }

    private void show(Recording recording, ToIntFunction<Replay> firstStep) {
        Replay replay = onlyChosen.isSelected() ? recording.chosenSteps() : recording.allSteps();
        shown = Optional.empty();
        bar.reset(replay.lastStep(), firstStep.applyAsInt(replay));
        shown = Optional.of(new Shown(recording, replay));
        draw();
    }

    void clear() {
        shown = Optional.empty();
        bar.reset(0, 0);
        origins.show(Optional.empty(), 0);
        views.clear();
    }

    /** Goes to the step that gave a word of the translation. */
    void goToWord(int position) {
        shown.ifPresent(now -> {
            List<Item> sources = now.recording().trace().wordSources();
            goTo(sources.get(position));
            showOrigins(now, Collections.frequency(sources.subList(0, position), sources.get(position)));
        });
    }

    /** Goes to the step that made the item. If the best translation does not use the item, it first switches to all steps. */
    private void goTo(Item item) {
        shown.filter(now -> now.replay().stepOf(item).isEmpty()
                        && now.recording().allSteps().stepOf(item).isPresent())
                .ifPresent(now -> onlyChosen.setSelected(false));
        shown.ifPresent(now -> now.replay()
                .stepOf(item)
                .ifPresentOrElse(this::goToStep, () -> drawSelected(List.of(Derivation.best(item)))));
    }

    /** Goes to the step at which the cell refused or pruned these words, or else to the cell's last step. */
    void goToDropped(Span cell, String words) {
        onlyChosen.setSelected(false);
        shown.ifPresent(now -> now.replay().stepThatDropped(cell, words).ifPresent(this::goToStep));
    }

    private void goToStep(int step) {
        if (step == bar.step().get()) {
            draw();
        }
        bar.goTo(step);
    }

    private void openCell(Span cell) {
        shown.ifPresent(now -> {
            List<Integer> steps = now.replay().stepsIn(cell);
            steps.stream()
                    .filter(later -> later > bar.step().get())
                    .findFirst()
                    .or(() -> steps.stream().findFirst())
                    .ifPresentOrElse(this::goToStep, () -> inspect(now, cell, List.of()));
        });
    }

    private void inspect(Shown now, Span cell, List<Item> chosen) {
        inspector.show(now.replay().quote(cell), now.recording().allSteps().entriesOf(cell), chosen);
    }

    /** Compares the best translation with another candidate. */
    void compareWith(Derivation candidate) {
        shown.ifPresent(now -> {
            bar.goTo(now.replay().lastStep());
            Derivation best = now.recording().trace().finish().candidates().get(0);
            inspector.show(
                    tr("Candidates"),
                    List.of(new CellInspector.CellEntry(best, ""), new CellInspector.CellEntry(candidate, "")),
                    List.of(best.item(), candidate.item()));
            drawSelected(List.of(best, candidate));
        });
    }

    /** Draws the selected items in place of the current step, until the step changes. */
    private void drawSelected(List<Derivation> items) {
        shown.ifPresent(now -> {
            views.showSelected(now.replay(), items);
            Derivation last = items.get(items.size() - 1);
            origins.show(last.way().rule().map(rule -> sourced(rule, last.item().explanation())), 0);
        });
    }

    private void draw() {
        shown.ifPresent(now -> {
            int step = bar.step().get();
            Optional<ChartEvent> event = now.replay().event(step);
            narration.setText(event.map(now.recording()
                            .narrator()
                            .inPlainWords(!session.details().get())::describe)
                    .orElse(tr("The words are laid out, and no rule has been used yet.")));
            showOrigins(now, 0);

            now.replay()
                    .cell(step)
                    .ifPresentOrElse(
                            cell -> inspect(
                                    now, cell, List.of(event.orElseThrow().item())),
                            () -> inspector.show(
                                    tr("Candidates"),
                                    now.recording().trace().finish().candidates().stream()
                                            .map(each -> new CellInspector.CellEntry(each, ""))
                                            .toList(),
                                    List.of(now.recording().trace().finish().item())));
            views.showStep(now.replay(), step);
        });
    }

    private void showOrigins(Shown now, int word) {
        int step = bar.step().get();
        origins.show(
                now.replay().rule(step).map(rule -> sourced(rule, now.replay().explanation(step))), word);
    }

    /** Finds a rule's origins: in the step's explanation if that is about this rule, and else in the index of minimal rules. */
    private SourcedRule sourced(Rule rule, Optional<NodeExplanation> explanation) {
        return explanation
                .map(NodeExplanation::rule)
                .filter(each -> each.rule().equals(rule))
                .or(() -> ruleIndex()
                        .flatMap(index -> index.firstOccurrence(rule)
                                .map(first -> new SourcedRule(
                                        rule,
                                        first.links(),
                                        Basis.MINIMAL,
                                        index.origins(rule).limit(20).toList(),
                                        List::of))))
                .orElseGet(() -> SourcedRule.of(rule, Basis.LEARNED));
    }

    private List<Link> linksOf(Rule rule) {
        return ruleIndex()
                .flatMap(index -> index.firstOccurrence(rule))
                .map(FirstOccurrence::links)
                .orElse(List.of());
    }

    /**
     * Returns the index of minimal rules if it is ready. Otherwise it builds the index in the background, since the
     * window must not wait, and draws the step again afterwards.
     */
    private Optional<RuleIndex> ruleIndex() {
        CurrentRules rules = session.learning().minimalRules();
        if (rules.isOpen()) {
            return Optional.of(rules.index());
        }
        counting.submit(cancelled -> rules.index(), index -> draw());
        return Optional.empty();
    }

    void pause() {
        bar.pause();
    }

    List<MenuItem> commands() {
        Menu points = new Menu(tr("Breakpoints"), null, new SeparatorMenuItem());
        points.setOnShowing(event -> points.getItems().setAll(breakpoints.choices()));
        return Stream.of(
                        bar.commands(),
                        List.of(
                                points,
                                Widgets.command(onlyChosen.getText(), "F9", onlyChosen::fire),
                                Widgets.command(unfold.getText(), "Shift+F9", unfold::fire),
                                Widgets.command(views.triangle.getText(), "Shortcut+T", views.triangle::fire),
                                new SeparatorMenuItem()),
                        origins.commands())
                .flatMap(List::stream)
                .toList();
    }

    List<ZoomPane> drawings() {
        return views.drawings();
    }

    private RuleText ruleText() {
        return session.ruleText();
    }
}
