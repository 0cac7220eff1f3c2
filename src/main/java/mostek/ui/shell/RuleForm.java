package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.corpus.Texts;
import mostek.language.LanguagePair;
import mostek.project.remedies.Remedy;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.TrialLink;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;

/** The form for writing a rule or a dictionary entry. It draws the rule and tries it while the user types. */
final class RuleForm extends Dialog<Rule> {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 150;

    private final TextField source = Widgets.withId(new TextField(), "rule-source");
    private final TextField target = Widgets.withId(new TextField(), "rule-target");
    private final Label reading = Widgets.withId(Widgets.paragraph("", "summary"), "rule-form-reading");
    private final StackPane drawing = Widgets.withId(new StackPane(), "rule-preview");
    private final ObjectProperty<Optional<Rule>> rule = new SimpleObjectProperty<>(Optional.empty());
    private final Session session;
    private final TrialLink trial;
    private final Label result = Widgets.withId(Widgets.paragraph("", "user-text"), "rule-result");
    private final LatestTaskRunner translating;
    private final String line;

    RuleForm(Dialogs.RuleDraft draft, Session session) {
        this.session = session;
        line = draft.line();
        translating = new LatestTaskRunner(session.dialogs()::showFailure);
        result.setPrefWidth(WIDTH);
        result.setMinHeight(40);
        Widgets.showIf(result, !line.isEmpty());
        trial = Widgets.withId(new TrialLink(session, tr("In other sentences")), "rule-trial");
        LanguagePair languages = session.learning().languages();
        setTitle(tr("Write a rule"));
        setHeaderText(
                draft.proposals().isEmpty()
                        ? tr("Write a dictionary entry, or a rule")
                        : tr("This rule makes that change, here and in later sentences"));
        GridPane grid = Widgets.styled(new GridPane(), "form");
        addRow(grid, languages.source().code(), source, draft.source());
        addRow(grid, languages.target().code(), target, draft.target());
        drawing.setMinSize(WIDTH, HEIGHT);
        reading.setMinHeight(40);
        Label help = Widgets.paragraph(
                tr(
                                "Give a single word in its dictionary form: it gets its endings by itself. For a part that varies, put [1] on both sides, or [1 NP] for noun phrases only.")
                        + " "
                        + tr(
                                "To change only a form or a place, give [plural], [imperfective], [after] or [left-out] in place of a translation."),
                "muted",
                "small-print");
        help.setPrefWidth(WIDTH);
        getDialogPane()
                .setContent(new VBox(
                        10,
                        grid,
                        draft.proposals().size() > 1 ? choiceOf(draft.proposals()) : help,
                        drawing,
                        reading,
                        result,
                        trial));
        ButtonType confirm = new ButtonType(tr("Add the rule"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.withId(getDialogPane().lookupButton(confirm), "rule-confirm")
                .disableProperty()
                .bind(rule.isEqualTo(Optional.empty()));
        setResultConverter(button -> confirm.equals(button) ? rule.get().orElse(null) : null);
        setOnShown(event -> Platform.runLater((draft.source().isEmpty() ? source : target)::requestFocus));
        setOnHidden(event -> trial.clear());
        read();
    }

    private Node choiceOf(List<Remedy> proposals) {
        ToggleGroup group = new ToggleGroup();
        VBox choices = Widgets.withId(new VBox(4), "rule-proposals");
        for (Remedy remedy : proposals) {
            Rule proposal = remedy.change().decisions().get(0).rule();
            RadioButton choice = new RadioButton(
                    session.ruleText().whole(proposal) + " · " + remedy.trial().describe());
            choice.setMnemonicParsing(false);
            choice.setToggleGroup(group);
            choice.setSelected(choices.getChildren().isEmpty());
            choice.setOnAction(event -> {
                source.setText(WrittenRuleParser.sourceOf(proposal));
                target.setText(WrittenRuleParser.targetOf(proposal));
            });
            choices.getChildren().add(choice);
        }
        return choices;
    }

    private void addRow(GridPane grid, String language, TextField field, String text) {
        field.setText(text);
        field.setAccessibleText(Texts.languageName(language));
        field.textProperty().addListener((changed, old, now) -> read());
        GridPane.setHgrow(field, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), Widgets.unsqueezed(new Label(Texts.languageName(language))), field);
    }

    private void read() {
        try {
            Rule typed = WrittenRuleParser.parse(
                    source.getText(), target.getText(), session.learning().languages());
            rule.set(Optional.of(typed));
            tryOut(typed);
            reading.setText(session.ruleText().asSentence(typed));
            FigureView figure = new FigureView(session.ruleText().figure(typed, List.of()), FigureSizes.MEDIUM);
            drawing.getChildren().setAll(Widgets.shrunkToFit(figure, WIDTH, HEIGHT));
        } catch (IllegalArgumentException unfinished) {
            rule.set(Optional.empty());
            trial.clear();
            translating.cancel();
            result.setText("");
            reading.setText(unfinished.getMessage());
            drawing.getChildren().clear();
        }
    }

    private void tryOut(Rule typed) {
        trial.tryOut(Optional.of(session.project().items().writing(typed)));
        if (!line.isEmpty()) {
            List<Review> decisions =
                    session.project().items().reviews().withWithdrawnRivals(List.of(Review.written(typed)));
            translating.submit(
                    cancelled -> session.learning()
                            .translators()
                            .full()
                            .after(decisions)
                            .bestText(line),
                    text -> result.setText(tr("This sentence") + tr(": {0}", text)));
        }
    }
}
