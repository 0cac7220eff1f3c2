package mostek.ui.align;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import mostek.align.Suggestion;
import mostek.corpus.Link;
import mostek.corpus.Sentence;
import mostek.corpus.WordRef;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Fonts;
import mostek.ui.diagram.ZoomPane;

/**
 * Shows the links as an alignment matrix, which stays legible in a long pair. Source words head the columns and target words
 * the rows, and these headings stay in view during scrolling.
 */
final class LinkGrid implements LinkView {
    private static final double CELL = 22;
    private static final double WIDEST_WORD = 150;
    private static final double SLANT = 55;

    private final PairViewModel viewModel;
    private final ZoomPane pane;
    private final Pane view = Widgets.withId(Widgets.styled(new Pane(), "figure", "grid"), "link-grid");
    private final Group columnHeadings = new Group();
    private final Group rowHeadings = new Group();
    private final Rectangle corner = Widgets.styled(new Rectangle(), "word-row");
    private final Group marks = new Group();
    private final Rectangle rowHighlight = Widgets.styled(new Rectangle(), "band");
    private final Rectangle columnHighlight = Widgets.styled(new Rectangle(), "band");
    private final Map<WordRef, Text> headings = new HashMap<>();
    private final double left;
    private final double top;
    private final int columns;
    private final int rows;
    private Link cell = Link.sure(0, 0);

    LinkGrid(PairViewModel viewModel, ZoomPane pane, LinkMenus menus) {
        this.viewModel = viewModel;
        this.pane = pane;
        columns = viewModel.pair().source().size();
        rows = viewModel.pair().target().size();
        left = widest(viewModel.pair().target()) + 16;
        top = widest(viewModel.pair().source()) * Math.sin(Math.toRadians(SLANT)) + 20;
        view.setPrefSize(left + columns * CELL + top * 0.6, top + rows * CELL + 12);
        view.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        columnHeadings.getChildren().add(Widgets.styled(new Rectangle(view.getPrefWidth(), top - 1), "word-row"));
        rowHeadings.getChildren().add(Widgets.styled(new Rectangle(left - 1, view.getPrefHeight()), "word-row"));
        corner.setWidth(left - 1);
        corner.setHeight(top - 1);
        viewModel.words(true).forEach(this::addHeading);
        viewModel.words(false).forEach(this::addHeading);
        view.getChildren().addAll(rowHighlight, columnHighlight, lines(), marks, rowHeadings, columnHeadings, corner);
        view.getChildren().forEach(layer -> layer.setManaged(false));
        List.of(rowHighlight, columnHighlight, marks).forEach(layer -> layer.setMouseTransparent(true));
        view.setOnMouseMoved(event -> cellAt(event).ifPresent(this::highlightCell));
        view.setOnMouseClicked(event -> cellAt(event)
                .filter(any -> event.getButton() == MouseButton.PRIMARY)
                .ifPresent(link -> {
                    viewModel.cursor().set(Optional.of(WordRef.inSource(link.source())));
                    // As in the tree drawing, a click removes a link or rejects a suggestion.
                    if (viewModel.state().get().shownLinks().joins(link)) {
                        viewModel.edits().remove(List.of(link));
                    } else {
                        viewModel.edits().toggle(List.of(link));
                    }
                    highlightCell(link);
                }));
        ContextMenus.install(
                view,
                () -> viewModel.state().get().shownLinks().joins(cell)
                        ? menus.onLink(cell)
                        : menus.onWord(WordRef.inSource(cell.source())));
        List.of(viewModel.state(), viewModel.diagnosed())
                .forEach(property -> property.addListener((changed, old, now) -> redraw()));
        viewModel.onChange(this::updateHighlights);
        redraw();
    }

    private static double widest(Sentence sentence) {
        return Math.min(
                WIDEST_WORD,
                sentence.forms().stream()
                        .mapToDouble(form -> Fonts.width(form, Fonts.plain(13)))
                        .max()
                        .orElse(0));
    }

    private void addHeading(WordRef word) {
        String form = word.token(viewModel.pair()).form();
        while (Fonts.width(form, Fonts.plain(13)) > WIDEST_WORD) {
            form = form.substring(0, form.length() - 2) + "…";
        }
        Text text = Widgets.styled(new Text(form), "ink");
        text.setFont(Fonts.plain(13));
        text.setTextOrigin(VPos.CENTER);
        double along = (word.position() + 0.5) * CELL;
        text.setX(word.source() ? left + along : left - 8 - Fonts.width(form, text.getFont()));
        text.setY(word.source() ? top - 8 : top + along);
        if (word.source()) {
            text.getTransforms().add(new javafx.scene.transform.Rotate(-SLANT, text.getX(), text.getY()));
        }
        text.setOnMouseMoved(event -> viewModel.moveCursorTo(word));
        headings.put(word, text);
        (word.source() ? columnHeadings : rowHeadings).getChildren().add(text);
    }

    private Node lines() {
        Group lines = new Group();
        for (int i = 0; i <= Math.max(columns, rows); i++) {
            if (i <= columns) {
                lines.getChildren()
                        .add(Widgets.styled(
                                new Line(left + i * CELL, top, left + i * CELL, top + rows * CELL), "rule-line"));
            }
            if (i <= rows) {
                lines.getChildren()
                        .add(Widgets.styled(
                                new Line(left, top + i * CELL, left + columns * CELL, top + i * CELL), "rule-line"));
            }
        }
        return lines;
    }

    private Optional<Link> cellAt(MouseEvent event) {
        int column = (int) Math.floor((event.getX() - left) / CELL);
        int row = (int) Math.floor((event.getY() - top) / CELL);
        boolean onHeadings = event.getX() < left + rowHeadings.getTranslateX()
                || event.getY() < top + columnHeadings.getTranslateY();
        return onHeadings || column >= columns || row >= rows ? Optional.empty() : Optional.of(Link.sure(column, row));
    }

    private Bounds boundsOf(Link link) {
        return new BoundingBox(left + link.source() * CELL, top + link.target() * CELL, CELL, CELL);
    }

    private void highlightCell(Link link) {
        cell = link;
        viewModel.highlightedWord().set(Optional.of(WordRef.inSource(link.source())));
        viewModel.highlightedLink().set(Optional.of(link));
        updateHighlights();
    }

    /**
     * Redraws the cells. A link is a square, hollow if it is only possible. A suggestion is a ring, smaller if it is
     * doubtful.
     */
    private void redraw() {
        PairViewModel.State state = viewModel.state().get();
        marks.getChildren().clear();
        for (Link link : state.work().links().links()) {
            Bounds box = boundsOf(link);
            addMark(
                    link,
                    new Rectangle(box.getMinX() + 4, box.getMinY() + 4, CELL - 8, CELL - 8),
                    link.sure() ? "solid" : "possible");
        }
        for (Suggestion each : state.pendingSuggestions()) {
            Bounds box = boundsOf(each.link());
            addMark(
                    each.link(),
                    new Circle(box.getCenterX(), box.getCenterY(), each.isDoubtful() ? 4 : 6.5),
                    each.isDoubtful() ? "doubtful" : "suggested");
        }
        headings.forEach((word, text) -> {
            text.pseudoClassStateChanged(PairDrawing.UNFINISHED, viewModel.isUndecided(word));
            text.pseudoClassStateChanged(PairDrawing.ALONE, state.work().alone().contains(word));
        });
    }

    private void addMark(Link link, Shape shape, String style) {
        shape.getStyleClass()
                .addAll(
                        "cell-mark",
                        style,
                        viewModel
                                .ruleAtWord(WordRef.inSource(link.source()))
                                .map(ShownRule::colourStyle)
                                .orElse("colour-none"));
        shape.pseudoClassStateChanged(PairDrawing.BLAMED, viewModel.isBlamed(link));
        marks.getChildren().add(Widgets.withId(shape, "link-" + link.source() + "-" + link.target()));
    }

    private void updateHighlights() {
        cell = viewModel
                .highlightedLink()
                .get()
                .or(() -> viewModel
                        .highlightedWord()
                        .get()
                        .map(word -> word.source()
                                ? Link.sure(word.position(), cell.target())
                                : Link.sure(cell.source(), word.position())))
                .orElse(cell);
        place(rowHighlight, new BoundingBox(left, top + cell.target() * CELL, columns * CELL, CELL));
        place(columnHighlight, new BoundingBox(left + cell.source() * CELL, top, CELL, rows * CELL));
        headings.forEach((word, text) -> text.pseudoClassStateChanged(PairDrawing.HIGHLIGHTED, word.isEndOf(cell)));
    }

    private static void place(Rectangle band, Bounds box) {
        band.setX(box.getMinX());
        band.setY(box.getMinY());
        band.setWidth(box.getWidth());
        band.setHeight(box.getHeight());
    }

    @Override
    public void key(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.SPACE) {
            viewModel.edits().toggle(List.of(Link.sure(cell.source(), cell.target())));
        } else if (key == KeyCode.HOME || key == KeyCode.END) {
            cell = Link.sure(key == KeyCode.HOME ? 0 : columns - 1, cell.target());
        } else if (!key.isArrowKey()) {
            return;
        }
        event.consume();
        int column = Math.max(
                0, Math.min(columns - 1, cell.source() + (key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0)));
        int row =
                Math.max(0, Math.min(rows - 1, cell.target() + (key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0)));
        viewModel.cursor().set(Optional.of(WordRef.inSource(column)));
        highlightCell(Link.sure(column, row));
        reveal(WordRef.inSource(column));
    }

    @Override
    public void reveal(WordRef word) {
        Bounds box = boundsOf(cell);
        pane.reveal(new BoundingBox(box.getMinX() - left, box.getMinY() - top, left + CELL, top + CELL));
    }

    @Override
    public Bounds boundsOf(ShownRule rule) {
        return boundsOf(viewModel.state().get().usedLinks().links().stream()
                .filter(link -> rule.words().contains(link.source()))
                .findFirst()
                .orElse(cell));
    }

    @Override
    public void scrolled(Bounds inView) {
        List.of(rowHeadings, corner).forEach(heading -> heading.setTranslateX(Math.max(0, inView.getMinX())));
        List.of(columnHeadings, corner).forEach(heading -> heading.setTranslateY(Math.max(0, inView.getMinY())));
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public void stop() {
        viewModel.highlightedLink().set(Optional.empty());
    }
}
