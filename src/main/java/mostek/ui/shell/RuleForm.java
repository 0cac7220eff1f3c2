package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Group;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import mostek.corpus.Texts;
import mostek.language.LanguagePair;
import mostek.rules.Rule;
import mostek.translate.grammar.RuleWriting;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.Look;
import mostek.ui.diagram.RuleFigure;

/** Takes a rule or a dictionary entry, and draws it while it is typed. */
final class RuleForm extends Dialog<Rule> {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 190;

    private final TextField source = Widgets.named(new TextField(), "rule-source");
    private final TextField target = Widgets.named(new TextField(), "rule-target");
    private final Label reading = Widgets.named(Widgets.paragraph("", "summary"), "rule-form-reading");
    private final StackPane drawing = Widgets.named(new StackPane(), "rule-preview");
    private final ObjectProperty<Optional<Rule>> rule = new SimpleObjectProperty<>(Optional.empty());
    private final LanguagePair languages;

    RuleForm(String sourceText, String targetText, LanguagePair languages) {
        this.languages = languages;
        setTitle(tr("Write a rule"));
        setHeaderText(tr("Write a dictionary entry, or a rule"));
        GridPane grid = Widgets.styled(new GridPane(), "form");
        addRow(grid, languages.source().code(), source, sourceText);
        addRow(grid, languages.target().code(), target, targetText);
        drawing.setMinSize(WIDTH, HEIGHT);
        reading.setMinHeight(40);
        Label help = Widgets.paragraph(
                tr(
                        "Give a single word in its dictionary form: it gets its endings by itself. For a part that varies, put [1] on both sides, or [1 NP] for noun phrases only."),
                "muted",
                "small-print");
        help.setPrefWidth(WIDTH);
        getDialogPane().setContent(new VBox(10, grid, help, drawing, reading));
        ButtonType confirm = new ButtonType(tr("Add the rule"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.named(getDialogPane().lookupButton(confirm), "rule-confirm")
                .disableProperty()
                .bind(rule.isEqualTo(Optional.empty()));
        setResultConverter(button -> confirm.equals(button) ? rule.get().orElse(null) : null);
        setOnShown(event -> Platform.runLater((sourceText.isEmpty() ? source : target)::requestFocus));
        read();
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
            Rule typed = RuleWriting.parse(source.getText(), target.getText(), languages);
            rule.set(Optional.of(typed));
            reading.setText(RuleText.CODES.reading(typed));
            FigureView figure = new FigureView(RuleFigure.of(typed, List.of()), Look.MEDIUM);
            double scale = Math.min(1, Math.min(WIDTH / figure.getPrefWidth(), HEIGHT / figure.getPrefHeight()));
            figure.getTransforms().add(new Scale(scale, scale));
            drawing.getChildren().setAll(new Group(figure));
        } catch (IllegalArgumentException unfinished) {
            rule.set(Optional.empty());
            reading.setText(unfinished.getMessage());
            drawing.getChildren().clear();
        }
    }
}
