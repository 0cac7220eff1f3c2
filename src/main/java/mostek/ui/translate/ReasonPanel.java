package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.decoder.Reason;
import mostek.ui.common.Location;
import mostek.ui.common.RuleWords;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The one reason why the expected translation did not win, with its remedies. */
final class ReasonPanel extends HBox {
    private static final int MOST_WORDS_OF_A_RULE = 8;

    private final Session session;
    private final Debugger debugger;
    private final Runnable searchWider;
    private final Label text = Widgets.named(Widgets.paragraph("", "narration"), "reason");
    private final FlowPane remedies = new FlowPane(6, 6);

    ReasonPanel(Session session, Debugger debugger, Runnable searchWider) {
        this.session = session;
        this.debugger = debugger;
        this.searchWider = searchWider;
        getChildren()
                .addAll(
                        Widgets.growing(new VBox(6, text, remedies)),
                        Widgets.iconButton(Feather.X, Widgets.command(tr("Close"), "", this::hide)));
        getStyleClass().add("reason");
        setMinHeight(USE_PREF_SIZE);
        hide();
    }

    void hide() {
        Widgets.showIf(this, false);
    }

    void show(Reason reason, List<String> words, String line, String expected) {
        Widgets.showIf(this, true);
        text.setText(reason.text());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), reason.kind() == Reason.Kind.NONE);
        remedies.getChildren().clear();
        String source = String.join(" ", words.subList(reason.start(), reason.end()));
        Replay.Span cell = new Replay.Span(reason.start(), reason.end());
        switch (reason.kind()) {
            case NO_WORD ->
                add(
                        "write",
                        tr("Write a dictionary entry"),
                        Feather.BOOK,
                        () -> session.writeRule(source, reason.target()));
            case MEMORY ->
                add(
                        "restore",
                        tr("Do not use that pair's translation"),
                        Feather.X,
                        () -> decide(reason, Review.State.REJECTED));
            case NO_ORDER -> addWriting(reason, source);
            case REJECTED -> {
                add(
                        "restore",
                        tr("Take the rejection back"),
                        Feather.ROTATE_CCW,
                        () -> decide(reason, Review.State.OPEN));
                add(
                        "rule",
                        tr("Show rule"),
                        Feather.LIST,
                        () -> session.goTo(
                                new Location.InRules(reason.rules().stream().findFirst())));
            }
            case AGREEMENT -> {
                add("step", tr("Go to that step"), Feather.CROSSHAIR, () -> debugger.goToLoss(cell, reason.target()));
                addWriting(reason, source);
            }
            case GRAMMAR -> {
                add(
                        "rule",
                        tr("Show rule"),
                        Feather.LIST,
                        () -> session.goTo(
                                new Location.InRules(reason.rules().stream().findFirst())));
                addWriting(reason, source);
            }
            case PRUNED -> {
                add("wider", tr("Search wider"), Feather.MAXIMIZE_2, searchWider);
                add("step", tr("Go to that step"), Feather.CROSSHAIR, () -> debugger.goToLoss(cell, reason.target()));
                addPreferring(reason);
            }
            case LOST -> {
                addPreferring(reason);
                add(
                        "compare",
                        tr("Compare the two"),
                        Feather.COLUMNS,
                        () -> reason.candidate().ifPresent(debugger::compareWith));
                if (reason.rules().isEmpty()) {
                    addWriting(reason, source);
                }
            }
            case NONE -> {}
        }
        if (reason.kind() != Reason.Kind.NONE) {
            add("pair", tr("Add this pair and align it"), Feather.LINK, () -> session.addPair(line, expected));
        }
        Widgets.showIf(remedies, !remedies.getChildren().isEmpty());
    }

    /** The form opens filled in only where the words are few enough for a useful rule. */
    private void addWriting(Reason reason, String source) {
        boolean few = reason.end() - reason.start() <= MOST_WORDS_OF_A_RULE;
        add(
                "write",
                tr("Write a rule"),
                Feather.EDIT_3,
                () -> session.writeRule(few ? source : "", few ? reason.target() : ""));
    }

    private void addPreferring(Reason reason) {
        if (!reason.rules().isEmpty()) {
            Rule first = reason.rules().get(0);
            add(
                    "prefer",
                    reason.rules().size() == 1
                            ? tr("Prefer {0}", RuleWords.input(first) + " → " + RuleWords.output(first))
                            : tr("Prefer its {0} {0|rule|rules}", reason.rules().size()),
                    Feather.STAR,
                    () -> decide(reason, Review.State.PREFERRED));
        }
    }

    private void decide(Reason reason, Review.State state) {
        session.edit(session.project().notes().deciding(reason.rules(), state));
    }

    private void add(String id, String label, Feather icon, Runnable action) {
        remedies.getChildren()
                .add(Widgets.named(Widgets.styled(Widgets.button(label, icon, action), Styles.SMALL), "remedy-" + id));
    }
}
