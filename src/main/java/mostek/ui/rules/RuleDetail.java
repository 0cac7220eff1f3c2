package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Pair;
import mostek.project.AnnotatedPair;
import mostek.project.Project;
import mostek.rules.Origin;
import mostek.rules.Rule;
import mostek.rules.RuleNotation;
import mostek.ui.common.Place;
import mostek.ui.common.RuleWords;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.Look;
import mostek.ui.diagram.RuleFigure;
import mostek.ui.diagram.ZoomPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One rule: its drawing, what it means, and the pairs that taught it. */
final class RuleDetail extends VBox {
    private static final int MOST_PAIRS = 500;

    private final Session session;
    private final Label meaning = Widgets.paragraph("");
    private final Label grammar = Widgets.label("", "muted", "small-print");
    private final ZoomPane drawing = Widgets.named(new ZoomPane(1.3, Pos.CENTER), "rule-drawing");
    private final Label pairsTitle = Widgets.label("", "heading");
    private final ListView<Pair> pairs = Widgets.named(new ListView<>(), "rule-pairs");
    private Optional<Rule> shown = Optional.empty();

    RuleDetail(Session session) {
        this.session = session;
        grammar.setWrapText(true);
        grammar.setMaxHeight(70);
        pairs.setCellFactory(view -> new PairCell());
        pairs.setPrefHeight(230);
        pairs.setMinHeight(150);
        pairs.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openPair();
            }
        });
        drawing.setPrefHeight(200);
        getStyleClass().addAll("side-panel", "rule-detail");
        setMinWidth(280);
        getChildren()
                .addAll(
                        Widgets.styled(new VBox(meaning, grammar), "panel-part"),
                        Widgets.growing(drawing),
                        Widgets.styled(new HBox(pairsTitle), "header-row"),
                        pairs);
        show(Optional.empty());
    }

    ZoomPane drawing() {
        return drawing;
    }

    void show(Optional<Rule> rule) {
        shown = rule;
        Project project = session.project();
        meaning.setText(rule.map(each -> RuleWords.explain(each.kind())).orElse(tr("Choose a rule to see it drawn.")));
        grammar.setText(rule.map(RuleNotation::grammar).orElse("").replace("|", ", "));
        Widgets.showIf(grammar, !grammar.getText().isEmpty());
        drawing.show(rule.flatMap(project::example)
                .<Region>map(example -> new FigureView(RuleFigure.of(example.rule(), example.links()), Look.MEDIUM))
                .orElseGet(Region::new));
        List<Pair> sources = rule.stream()
                .flatMap(project.rules()::origins)
                .map(Origin::pair)
                .distinct()
                .limit(MOST_PAIRS)
                .flatMap(id -> project.pair(id).stream())
                .map(AnnotatedPair::pair)
                .toList();
        pairs.getItems().setAll(sources);
        pairs.scrollTo(0);
        pairsTitle.setText(
                rule.isEmpty()
                        ? ""
                        : sources.size() == MOST_PAIRS
                                ? tr("The first {0} pairs that it was learned from", MOST_PAIRS)
                                : tr("Learned from {0} {0|pair|pairs}", sources.size()));
    }

    /** Goes to the selected pair, or else the first. */
    void openPair() {
        Optional.ofNullable(pairs.getSelectionModel().getSelectedItem())
                .or(() -> pairs.getItems().stream().findFirst())
                .ifPresent(this::open);
    }

    private void open(Pair pair) {
        session.goTo(new Place.InPair(pair.id(), shown));
    }

    private final class PairCell extends ListCell<Pair> {
        private final Label number = Widgets.unsqueezed(Widgets.label("", "pair-number"));
        private final Label source = new Label();
        private final Label target = Widgets.label("", "muted");
        private final HBox row = Widgets.styled(
                new HBox(number, Widgets.growing(new VBox(source, target)), new FontIcon(Feather.ARROW_RIGHT)),
                "pair-row",
                "jump");

        PairCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(RuleDetail.this::open));
        }

        @Override
        protected void updateItem(@Nullable Pair pair, boolean empty) {
            super.updateItem(pair, empty);
            setGraphic(pair == null ? null : row);
            if (pair != null) {
                number.setText(String.valueOf(pair.id()));
                source.setText(pair.source().text());
                target.setText(pair.target().text());
                setAccessibleText(tr("Pair {0}", pair.id()) + ": " + source.getText());
            }
        }
    }
}
