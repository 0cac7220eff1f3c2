package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Tweaks;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.project.review.RuleEntry;
import mostek.ui.common.Decisions;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;
import org.jspecify.annotations.Nullable;

/** The table's rules as drawn cards. It shares the table's selection, and draws only the rows in view. */
final class RuleGallery extends ListView<Integer> {
    private static final double CARD_WIDTH = 215;
    private static final double CARD_HEIGHT = 168;
    private static final double GAP = 8;

    private final RuleTable table;
    private final Session session;
    private final Runnable onOpen;
    private int columns = 1;

    RuleGallery(RuleTable table, Session session, Runnable onOpen) {
        this.table = table;
        this.session = session;
        this.onOpen = onOpen;
        setId("rule-gallery");
        setAccessibleText(tr("Rules"));
        getStyleClass().addAll("gallery", Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(CARD_HEIGHT + GAP);
        setCellFactory(view -> new CardRow());
        widthProperty().addListener((changed, old, now) -> update());
        table.getSelectionModel().getSelectedIndices().addListener((InvalidationListener)
                changed -> lookupAll(".gallery-card").forEach(this::mark));
        addEventFilter(KeyEvent.KEY_PRESSED, this::move);
    }

    /** Draws the rows again, after the rules or the decisions have changed. */
    void update() {
        columns = Math.max(1, (int) ((getWidth() - 24) / (CARD_WIDTH + GAP)));
        int rows = isVisible() ? (table.getItems().size() + columns - 1) / columns : 0;
        if (rows != getItems().size()) {
            getItems().setAll(IntStream.range(0, rows).boxed().toList());
        }
        refresh();
    }

    void reveal(int index) {
        Widgets.revealRow(this, index / columns);
    }

    private void move(KeyEvent event) {
        int step = switch (event.getCode()) {
            case LEFT -> -1;
            case RIGHT -> 1;
            case UP -> -columns;
            case DOWN -> columns;
            default -> 0;
        };
        if (step != 0 && !event.isAltDown()) {
            event.consume();
            choose(
                    Math.max(
                            0,
                            Math.min(
                                    table.getItems().size() - 1,
                                    table.getSelectionModel().getSelectedIndex() + step)),
                    event.isShiftDown());
        } else if (event.getCode() == KeyCode.A && event.isShortcutDown()) {
            event.consume();
            table.getSelectionModel().selectAll();
        }
    }

    private void choose(int index, boolean add) {
        if (add) {
            table.getSelectionModel().select(index);
        } else {
            table.getSelectionModel().clearAndSelect(index);
        }
        reveal(index);
    }

    private void mark(Node card) {
        card.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("chosen"),
                table.getSelectionModel().isSelected((Integer) card.getUserData()));
    }

    private Node card(int index) {
        RuleEntry entry = table.getItems().get(index);
        double width = Math.floor((getWidth() - 24) / columns) - GAP;
        FigureView figure = new FigureView(session.ruleText().figure(entry.rule(), entry.links()), FigureSizes.CARD);
        Label title = Widgets.label(
                RuleKindNames.kind(entry.rule().kind()) + " · " + entry.count() + "×", "muted", "small-print");
        VBox card = Widgets.styled(
                new VBox(
                        new HBox(
                                title,
                                Widgets.spacer(),
                                Decisions.badge(session.project().items().reviews(), entry.sourced())),
                        Widgets.growing(new StackPane(Widgets.shrunkToFit(figure, width - 12, CARD_HEIGHT - 32)))),
                "gallery-card");
        card.setMinSize(width, CARD_HEIGHT);
        card.setMaxSize(width, CARD_HEIGHT);
        card.setUserData(index);
        card.setAccessibleText(session.ruleText().asSentence(entry.rule()));
        card.setOnMouseClicked(event -> {
            choose(index, event.isShortcutDown() || event.isShiftDown());
            if (event.getClickCount() == 2) {
                onOpen.run();
            }
        });
        mark(card);
        return card;
    }

    private final class CardRow extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setGraphic(
                    row == null
                            ? null
                            : new HBox(
                                    GAP,
                                    IntStream.range(
                                                    row * columns,
                                                    Math.min(table.getItems().size(), (row + 1) * columns))
                                            .mapToObj(RuleGallery.this::card)
                                            .toArray(Node[]::new)));
        }
    }
}
