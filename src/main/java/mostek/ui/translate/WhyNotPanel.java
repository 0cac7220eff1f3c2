package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.corpus.Span;
import mostek.corpus.Wording;
import mostek.project.contents.Progress;
import mostek.project.remedies.ProposedChange;
import mostek.project.remedies.Remedy;
import mostek.project.remedies.WhyNotQuestion;
import mostek.rules.Review;
import mostek.translate.comparison.Mismatch;
import mostek.translate.decoder.DiagnosedMismatch;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.WhyNotReason;
import mostek.ui.common.Decisions;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.TrialLink;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The answer to "Why not this?": each difference with its cause, and the remedies as they are found and tried. */
final class WhyNotPanel extends HBox {
    private static final int MOST_ROWS = 6;
    private static final double PREFERRED_WIDTH_OF_REMEDY = 620;

    /** The width of the column of remedies, in percent of the table's. */
    private static final int SHARE_OF_REMEDIES = 44;

    final LatestTaskRunner work;

    private final Session session;
    private final Debugger debugger;
    private final Runnable searchWider;
    private final Label text = Widgets.withId(Widgets.paragraph("", "heading"), "reason");
    private final VBox overall = new VBox(2);
    private final GridPane rows = Widgets.withId(new GridPane(), "remedies");
    private final FlowPane tools = new FlowPane(14, 0);
    private AtomicBoolean outdated = new AtomicBoolean();

    WhyNotPanel(Session session, Debugger debugger, Runnable searchWider) {
        this.session = session;
        this.debugger = debugger;
        this.searchWider = searchWider;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        for (int percent : new int[] {24, 76 - SHARE_OF_REMEDIES, SHARE_OF_REMEDIES}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            rows.getColumnConstraints().add(column);
        }
        getChildren()
                .addAll(
                        Widgets.growing(new VBox(4, text, overall, rows, tools)),
                        Widgets.iconButton(Feather.X, Widgets.command(tr("Close"), "", this::hide)));
        getStyleClass().add("reason");
        rows.setMinWidth(0);
        rows.setPrefWidth(0);
        setMinHeight(USE_PREF_SIZE);
        hide();
    }

    void stop() {
        work.cancel();
        outdated.set(true);
    }

    void hide() {
        stop();
        Widgets.showIf(this, false);
    }

    void ask(Supplier<FullTranslator> translator, String line, String expected) {
        stop();
        AtomicBoolean own = new AtomicBoolean();
        outdated = own;
        // The previous answer's remedies are out of date, so they are disabled until the new answer arrives.
        Stream.of(overall, rows).forEach(part -> part.setDisable(true));
        work.submit(
                cancelled -> new WhyNotQuestion(
                        session.learning(),
                        session.trials(),
                        translator.get(),
                        line,
                        expected,
                        Progress.until(own::get)),
                this::show);
    }

    private void show(WhyNotQuestion question) {
        WhyNotReason reason = question.answer.reason();
        List<DiagnosedMismatch> mismatches = question.answer.mismatches();
        boolean right = reason.kind() == WhyNotReason.Kind.NONE;
        boolean isToldByRows = !mismatches.isEmpty()
                && reason.kind() != WhyNotReason.Kind.REJECTED
                && reason.kind() != WhyNotReason.Kind.PRUNED;
        Widgets.showIf(this, true);
        text.setText(((isToldByRows ? tr("It differs in {0} {0|place|places}.", mismatches.size()) : reason.text())
                        + " " + (session.details().get() ? reason.scores() : ""))
                .strip());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), right);
        List.of(overall, rows, tools).forEach(part -> {
            part.getChildren().clear();
            part.setDisable(false);
            Widgets.showIf(part, !right);
        });
        overall.getChildren().add(Widgets.label(tr("Trying remedies…"), "muted"));
        List<Pane> cells =
                mismatches.stream().limit(MOST_ROWS).map(this::addRow).toList();
        addTools(question);
        work.submit(cancelled -> question.overall(), found -> {
            showOverall(found);
            fill(question, cells, 0);
        });
    }

    /** Adds the row for one difference, and returns the empty cell for its remedies. */
    private Pane addRow(DiagnosedMismatch diagnosed) {
        Mismatch mismatch = diagnosed.mismatch();
        TextFlow name = new TextFlow(
                Widgets.styled(new Text(mismatch.kind().title() + tr(": {0}", "")), "piece", "mismatch-kind"),
                Widgets.styled(new Text(mismatch.describe()), "piece"));
        name.setAccessibleText(diagnosed.describe());
        Pane cell = new VBox(2);
        rows.addRow(
                rows.getRowCount(),
                Widgets.styled(name, "mismatch"),
                Widgets.paragraph(
                        diagnosed.stage().title() + tr(": {0}", diagnosed.cause()), "muted", "small-print", "cause"),
                cell);
        rows.getChildren().forEach(part -> GridPane.setValignment(part, VPos.TOP));
        return cell;
    }

    /** Shows the remedy for the whole sentence, unless it is a single written rule, which its own row will show. */
    private void showOverall(Optional<Remedy> found) {
        overall.getChildren().clear();
        found.filter(remedy -> remedy.change().decisions().size() > 1
                        || !remedy.change().decisions().get(0).written()
                        || rows.getChildren().isEmpty())
                .ifPresent(remedy -> {
                    overall.getChildren().add(buttonFor(remedy));
                    if (remedy.change().decisions().size() > 1) {
                        overall.getChildren()
                                .add(Widgets.paragraph(
                                        remedy.change().decisions().stream()
                                                .map(each -> session.ruleText().brief(each.rule()))
                                                .collect(Collectors.joining("  ·  ")),
                                        "small-print",
                                        "user-text"));
                    }
                });
        Widgets.showIf(overall, !overall.getChildren().isEmpty());
    }

    /** Finds the remedies in the background, one row after another, and finally offers to keep the sentence as a pair. */
    private void fill(WhyNotQuestion question, List<Pane> cells, int row) {
        if (row < cells.size()) {
            DiagnosedMismatch diagnosed = question.answer.mismatches().get(row);
            String annotator = session.annotator().get();
            work.submit(cancelled -> question.remediesOf(diagnosed, annotator), found -> {
                found.forEach(remedy -> cells.get(row).getChildren().add(buttonFor(remedy)));
                if (diagnosed.position() >= 0) {
                    Node more = Widgets.unsqueezed(Widgets.styled(
                            Widgets.link(
                                    found.isEmpty() ? tr("Choose a rule…") : tr("Others…"),
                                    () -> propose(question, diagnosed)),
                            "small-print",
                            "other-rules"));
                    (found.isEmpty()
                                    ? cells.get(row)
                                    : (Pane) cells.get(row).getChildren().get(found.size() - 1))
                            .getChildren()
                            .add(more);
                }
                fill(question, cells, row + 1);
            });
        } else {
            work.submit(
                    cancelled -> question.keepingSentence(),
                    found -> found.ifPresent(
                            remedy -> tools.getChildren().add(Widgets.withId(buttonFor(remedy), "keep-sentence"))));
        }
    }

    private Node buttonFor(Remedy remedy) {
        ProposedChange change = remedy.change();
        Button button = Widgets.styled(
                Widgets.button(
                        change.describe(
                                rule -> Wording.quoted(session.ruleText().brief(rule))),
                        change.links().isPresent()
                                ? Feather.LINK
                                : change.decisions().isEmpty()
                                        ? Feather.PLUS
                                        : Decisions.icon(
                                                change.decisions().get(0).state()),
                        () -> take(change)),
                Styles.SMALL,
                "remedy");

        button.setTooltip(new Tooltip(Stream.concat(
                        change.decisions().stream()
                                .filter(Review::written)
                                .map(decision -> session.ruleText().asSentence(decision.rule())),
                        Stream.of("→ " + remedy.result()))
                .collect(Collectors.joining("\n"))));
        FlowPane line = new FlowPane(8, 0, button);
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        button.maxWidthProperty()
                .bind(rows.widthProperty().multiply(SHARE_OF_REMEDIES / 100.0).subtract(12));
        if (remedy.right()) {
            line.getChildren()
                    .add(Widgets.label(tr("This makes it right."), "heading", "small-print", "remedy-effect"));
        }
        line.getChildren().add(new TrialLink(session, "").show(remedy.trial()));
        line.setMinWidth(0);
        line.setPrefWrapLength(PREFERRED_WIDTH_OF_REMEDY);
        return line;
    }

    private void take(ProposedChange change) {
        if (change.links().isPresent()) {
            session.namePrompt().askIfDue();
        }
        session.edit(change.edit(session.project(), session.annotator().get()));
    }

    private void propose(WhyNotQuestion question, DiagnosedMismatch diagnosed) {
        work.submit(
                cancelled -> question.choicesFor(diagnosed),
                found -> session.writeRule(WordCorrectionBar.draftOf(found, question.line)
                        .orElse(new Dialogs.RuleDraft(question.headwordOf(diagnosed), "", question.line))));
    }

    /** Adds the links under the table, which lead into the debugger, write a rule, or add the sentence as a pair. */
    private void addTools(WhyNotQuestion question) {
        WhyNotReason reason = question.answer.reason();
        Span cell = new Span(reason.start(), reason.end());
        switch (reason.kind()) {
            case REJECTED, GRAMMAR ->
                add(
                        "rule",
                        tr("Show rule"),
                        () -> session.goTo(
                                new Location.InRules(reason.rules().stream().findFirst())));
            case AGREEMENT, PRUNED ->
                add("step", tr("Go to that step"), () -> debugger.goToDropped(cell, reason.target()));
            case LOST ->
                add("compare", tr("Compare the two"), () -> reason.candidate().ifPresent(debugger::compareWith));
            default -> {}
        }
        if (reason.kind() == WhyNotReason.Kind.PRUNED) {
            add("wider", tr("Search wider"), searchWider);
        }
        Optional<DiagnosedMismatch> first = question.answer.mismatches().stream()
                .filter(diagnosed -> diagnosed.position() >= 0)
                .findFirst();
        add(
                "write",
                tr("Write a rule…"),
                () -> first.ifPresentOrElse(
                        diagnosed -> propose(question, diagnosed),
                        () -> session.writeRule(new Dialogs.RuleDraft("", "", question.line))));
        add("pair", tr("Add this pair and align it"), () -> session.addPair(question.line, question.expected));
    }

    private void add(String id, String label, Runnable action) {
        tools.getChildren().add(Widgets.withId(Widgets.link(label, action), "reason-" + id));
    }
}
