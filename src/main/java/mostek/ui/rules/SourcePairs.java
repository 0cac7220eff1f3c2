package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import mostek.corpus.Sentence;
import mostek.project.contents.AnnotatedPair;
import mostek.project.review.Provenance;
import mostek.rules.Rule;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pairs that a rule was learned from, with its words highlighted. A click opens a pair, and hovering previews it. */
final class SourcePairs extends ListView<AnnotatedPair> {
    /** With a fixed row height, the list need not create cells just to measure them. */
    private static final double ROW_HEIGHT = 48;

    private final Session session;
    private final Consumer<Optional<AnnotatedPair>> preview;
    private Optional<Rule> rule = Optional.empty();

    SourcePairs(Session session, Consumer<Optional<AnnotatedPair>> preview) {
        this.session = session;
        this.preview = preview;
        setId("rule-pairs");
        setAccessibleText(tr("Pairs learned from"));
        setCellFactory(view -> new PairCell());
        setFixedCellSize(ROW_HEIGHT);
        setPrefHeight(190);
        setMinHeight(100);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openChosen();
            }
        });
        getSelectionModel()
                .selectedItemProperty()
                .addListener((changed, old, now) -> preview.accept(Optional.ofNullable(now)));
        setOnMouseExited(event -> preview.accept(Optional.empty()));
    }

    void show(Optional<Rule> newRule, List<AnnotatedPair> pairs) {
        rule = newRule;
        getSelectionModel().clearSelection();
        getItems().setAll(pairs);

        scrollTo(0);
    }

    /** Goes to the selected pair, or else the first. */
    void openChosen() {
        Optional.ofNullable(getSelectionModel().getSelectedItem())
                .or(() -> getItems().stream().findFirst())
                .ifPresent(this::open);
    }

    private void open(AnnotatedPair pair) {
        session.goTo(new Location.InPair(pair.id(), rule));
    }

    /** Draws the pair's tree with the rule's subgraph outlined. */
    void draw(AnnotatedPair pair, Rule rule, ZoomPane pane) {
        Provenance.Part part = Provenance.partOf(pair, rule);
        PairFigure figure = PairFigure.of(
                pair.pair(), PairFigure.Labels.of(session.details().get()));
        part.source().forEach(word -> figure.sourceWords().get(word).styled("new"));
        FigureView view = new FigureView(figure.figure(), FigureSizes.SNUG);
        pair.usedLinks()
                .links()
                .forEach(link -> view.addTie(
                        figure.tie(pair.pair(), link, part.source().contains(link.source()) ? "new" : "earlier")));
        if (!part.nodes().isEmpty()) {
            view.addOutline(part.nodes().stream().map(figure.nodes()::get).toList(), "colour-0")
                    .badge()
                    .setVisible(false);
        }
        pane.show(view);
        Stream.concat(
                        part.nodes().stream().map(figure.nodes()::get),
                        part.source().stream().map(figure.sourceWords()::get))
                .findFirst()
                .ifPresent(mark -> pane.focusOn(view.nodeOf(mark).getBoundsInParent()));
    }

    /** Draws a sentence on one line. It starts at most three words before the rule's words, so that they are in view. */
    private static Node line(Sentence sentence, Set<Integer> highlighted) {
        int from =
                Math.max(0, highlighted.stream().min(Comparator.naturalOrder()).orElse(0) - 3);
        HBox line = new HBox();
        StringBuilder run = new StringBuilder(from > 0 ? "… " : "");
        int end = Math.min(sentence.size(), from + 20);
        for (int i = from; i < end; i++) {
            run.append(sentence.form(i)).append(sentence.tokens().get(i).space());
            if (i + 1 == end || highlighted.contains(i) != highlighted.contains(i + 1)) {
                line.getChildren()
                        .add(Widgets.styled(
                                new Text(run.toString()), "piece", highlighted.contains(i) ? "lit" : "unlit"));
                run.setLength(0);
            }
        }
        Rectangle clip = new Rectangle(0, 20);
        clip.widthProperty().bind(line.widthProperty());
        line.setClip(clip);
        line.setMinWidth(0);
        return line;
    }

    private final class PairCell extends ListCell<AnnotatedPair> {
        private Optional<Rule> drawnFor = Optional.empty();

        PairCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(SourcePairs.this::open));
            setOnMouseEntered(event -> preview.accept(Optional.ofNullable(getItem())));
        }

        /** A cell is also redrawn when the rule changes, since the same pair then has other words highlighted. */
        @Override
        protected boolean isItemChanged(@Nullable AnnotatedPair old, @Nullable AnnotatedPair now) {
            return !rule.equals(drawnFor) || super.isItemChanged(old, now);
        }

        @Override
        protected void updateItem(@Nullable AnnotatedPair pair, boolean empty) {
            super.updateItem(pair, empty);
            setGraphic(null);
            drawnFor = rule;
            if (pair != null && rule.isPresent()) {
                Provenance.Part part = Provenance.partOf(pair, rule.get());
                VBox lines = new VBox(
                        line(pair.pair().source(), part.source()),
                        line(pair.pair().target(), part.target()));
                lines.setMinWidth(0);
                lines.setPrefWidth(0);
                setGraphic(Widgets.styled(
                        new HBox(
                                Widgets.unsqueezed(Widgets.label(String.valueOf(pair.id()), "pair-number")),
                                Widgets.growing(lines),
                                new FontIcon(Feather.ARROW_RIGHT)),
                        "pair-row",
                        "jump"));
                setAccessibleText(
                        tr("Pair {0}", pair.id()) + ": " + pair.pair().source().text());
            }
        }
    }
}
