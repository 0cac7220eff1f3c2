package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.review.Remedies;
import mostek.project.review.Remedy;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.Reason;
import mostek.translate.decoder.WhyNot;
import mostek.translate.line.Line;
import mostek.ui.common.Decisions;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The one reason why the expected translation did not win, and the remedies that were tried and help. */
final class ReasonPanel extends HBox {
    private static final int MOST_WORDS_OF_A_RULE = 8;

    private final Session session;
    private final Debugger debugger;
    private final Runnable searchWider;
    private final LatestWork trying;
    private final Label text = Widgets.named(Widgets.paragraph(""), "reason");
    private final GridPane remedies = Widgets.named(new GridPane(), "remedies");
    private final FlowPane tools = new FlowPane(14, 0);

    /** A question and its answer. {@code words} are in the order of the chart. */
    record Answer(
            FullTranslator translator, String line, String expected, String now, List<String> words, Reason reason) {
        static Answer of(FullTranslator translator, String line, String expected) {
            Line sentence = translator.read(line);
            return new Answer(
                    translator,
                    line,
                    expected,
                    translator.translate(line, 1).get(0).text(),
                    translator.ordered(sentence).forms(),
                    WhyNot.find(translator, sentence, expected));
        }
    }

    ReasonPanel(Session session, Debugger debugger, Runnable searchWider) {
        this.session = session;
        this.debugger = debugger;
        this.searchWider = searchWider;
        trying = new LatestWork(session.dialogs()::showFailure);
        getChildren()
                .addAll(
                        Widgets.growing(new VBox(3, text, remedies, tools)),
                        Widgets.iconButton(Feather.X, Widgets.command(tr("Close"), "", this::hide)));
        getStyleClass().add("reason");
        setMinHeight(USE_PREF_SIZE);
        hide();
    }

    void hide() {
        trying.cancel();
        Widgets.showIf(this, false);
    }

    void show(Answer answer) {
        Reason reason = answer.reason();
        boolean right = reason.kind() == Reason.Kind.NONE;
        Widgets.showIf(this, true);
        text.setText((reason.text() + " " + (session.details().get() ? reason.scores() : "")).strip());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), right);
        List.of(remedies, tools).forEach(part -> {
            part.getChildren().clear();
            Widgets.showIf(part, !right);
        });
        remedies.add(Widgets.label(tr("Trying remedies…"), "muted"), 0, 0);
        addTools(answer);
        trying.submit(
                cancelled -> Remedies.find(
                        session.learning(), answer.translator(), answer.line(), answer.expected(), reason, cancelled),
                found -> showRemedies(found, answer.now()));
    }

    private void showRemedies(List<Remedy> found, String now) {
        remedies.getChildren().clear();
        if (found.isEmpty()) {
            remedies.add(
                    Widgets.named(
                            Widgets.paragraph(tr("No small decision that was tried brings it nearer."), "muted"),
                            "no-remedy"),
                    0,
                    0);
        }
        for (int row = 0; row < found.size(); row++) {
            Remedy remedy = found.get(row);
            Button button = Widgets.styled(
                    Widgets.button(
                            RemedyWords.action(remedy, session.ruleText()),
                            Decisions.icon(remedy.decisions().get(0).state()),
                            () -> session.edit(remedy.edit(session.project().notes()))),
                    Styles.SMALL,
                    "remedy");
            button.setMaxWidth(Double.MAX_VALUE);
            button.setTooltip(new Tooltip(remedy.decisions().stream()
                            .map(decision -> RemedyWords.action(decision, session.ruleText()))
                            .collect(joining("\n", "", "\n\n"))
                    + remedy.result()));
            remedies.addRow(
                    row,
                    button,
                    Widgets.growing(Widgets.label(
                            RemedyWords.effect(remedy, now),
                            remedy.right() ? "heading" : "muted",
                            "remedy-effect",
                            "user-text")));
        }
    }

    /** Ways to look closer, and to teach what no remedy does. */
    private void addTools(Answer answer) {
        Reason reason = answer.reason();
        Replay.Span cell = new Replay.Span(reason.start(), reason.end());
        switch (reason.kind()) {
            case REJECTED, GRAMMAR ->
                add(
                        "rule",
                        tr("Show rule"),
                        () -> session.goTo(
                                new Location.InRules(reason.rules().stream().findFirst())));
            case AGREEMENT, PRUNED ->
                add("step", tr("Go to that step"), () -> debugger.goToLoss(cell, reason.target()));
            case LOST ->
                add("compare", tr("Compare the two"), () -> reason.candidate().ifPresent(debugger::compareWith));
            default -> {}
        }
        if (reason.kind() == Reason.Kind.PRUNED) {
            add("wider", tr("Search wider"), searchWider);
        }
        boolean few = reason.end() - reason.start() <= MOST_WORDS_OF_A_RULE;
        add(
                "write",
                tr("Write a rule…"),
                () -> session.writeRule(
                        few ? String.join(" ", answer.words().subList(reason.start(), reason.end())) : "",
                        few ? reason.target() : ""));
        add("pair", tr("Add this pair and align it"), () -> session.addPair(answer.line(), answer.expected()));
    }

    private void add(String id, String label, Runnable action) {
        tools.getChildren().add(Widgets.named(Widgets.link(label, action), "reason-" + id));
    }
}
