package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import mostek.rules.Rule;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Badge;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.Fonts;

/** A card with the drawing of one rule. Its size is fixed when it is made, so that a hundred cards are quick to lay out. */
final class RuleCard extends Region {
    private static final double SMALLEST_SCALE = 0.8;
    private static final double TITLE_HEIGHT = 22;
    private static final double PADDING = 4;
    private static final double SCROLL_BAR = 10;

    private final Badge badge;
    private final Text title;

    /** A rule wider than {@code room} shrinks a little, and beyond that scrolls. */
    RuleCard(ShownRule shown, double room, boolean codes) {
        Rule rule = shown.rule();
        badge = new Badge(shown.colourStyle(), 17, 6);
        badge.setVisible(false);
        title = Widgets.styled(
                new Text(
                        shown.teaches() ? 31 : 10,
                        17.5,
                        codes ? RuleKindNames.kind(rule.kind()) : RuleKindNames.plainKind(rule.kind())),
                "card-title");
        title.setFont(Fonts.plain(10.5));

        FigureView figure = new FigureView(RuleText.of(codes).figure(rule, shown.links()), FigureSizes.CARD);
        double inner = room - 2 * PADDING;
        double scale = Math.max(SMALLEST_SCALE, Math.min(1, inner / figure.getPrefWidth()));
        figure.getTransforms().add(new Scale(scale, scale));
        double width = figure.getPrefWidth() * scale;
        double height = figure.getPrefHeight() * scale;
        Node drawing = figure;
        if (width > inner + 1) {
            width = inner;
            height += SCROLL_BAR;
            drawing = scroller(figure, width, height);
        }
        double cardWidth =
                Math.ceil(Math.max(width + 2 * PADDING, title.getLayoutBounds().getMaxX() + 8));
        drawing.relocate(Math.rint((cardWidth - width) / 2), TITLE_HEIGHT);
        setPrefSize(cardWidth, Math.ceil(TITLE_HEIGHT + height + PADDING));
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(badge, title, drawing);
        getStyleClass().addAll("rule-card", shown.colourStyle());
        setAccessibleText(tr(
                "{0} becomes {1}",
                RuleText.of(codes).input(rule), RuleText.of(codes).output(rule)));
    }

    private static Node scroller(FigureView figure, double width, double height) {
        ScrollPane scroller = new ScrollPane(new Group(figure));
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setPrefSize(width, height);
        scroller.setFocusTraversable(false);
        return scroller;
    }

    void setNumber(int number) {
        badge.setVisible(number > 0);
        badge.setNumber(number);
    }
}
