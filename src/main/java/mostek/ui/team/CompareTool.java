package mostek.ui.team;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.align.Agreement;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.LatestWork;
import mostek.ui.common.PairTool;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** Everyone's links on one drawing, with the disputed ones to keep or drop. Nobody's own links are changed. */
public final class CompareTool implements PairTool {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final Session session;
    private final ZoomPane pane = Widgets.named(new ZoomPane(1.4, Pos.CENTER), "compare-drawing");
    private final Label summary = Widgets.named(Widgets.paragraph("", "summary"), "compare-summary");
    private final Label agreement = Widgets.named(Widgets.paragraph("", "muted", "small-print"), "agreement");
    private final VBox disputes = Widgets.styled(new VBox(), "inspector");
    private final MenuItem keep = Widgets.command(tr("Keep the lit link"), "K", () -> decideLit(true));
    private final MenuItem drop = Widgets.command(tr("Drop the lit link"), "D", () -> decideLit(false));
    private final Map<Link, List<Node>> views = new LinkedHashMap<>();
    private final LatestWork counting;
    private final VBox area;
    private final VBox panel;
    private Optional<AnnotatedPair> shown = Optional.empty();
    private Optional<Link> lit = Optional.empty();

    public CompareTool(Session session) {
        this.session = session;
        counting = new LatestWork(session.dialogs()::showFailure);
        area = new VBox(
                Widgets.growing(pane),
                Widgets.styled(
                        new VBox(
                                summary,
                                Widgets.paragraph(
                                        tr(
                                                "Grey links are everyone's. Dashed ones are disputed: K keeps the lit one, and D drops it."),
                                        "muted",
                                        "small-print")),
                        "footer"));
        ScrollPane list = new ScrollPane(disputes);
        list.setFitToWidth(true);
        panel = new VBox(
                Widgets.styled(new HBox(Widgets.label(tr("Disagreements"), "heading")), "header-row"),
                Widgets.growing(list),
                Widgets.styled(new VBox(agreement), "footer"));
        pane.setFocusTraversable(true);
    }

    @Override
    public void show(AnnotatedPair pair) {
        boolean samePair = shown.filter(old -> old.id() == pair.id()).isPresent();
        shown = Optional.of(pair);
        Alignment disputed = pair.disputed();
        views.clear();
        disputes.getChildren().clear();
        for (Link link : disputed.links()) {
            Node row = row(pair, link);
            row.setOnMouseMoved(event -> light(Optional.of(link)));
            views.put(link, new ArrayList<>(List.of(row)));
            disputes.getChildren().add(row);
        }
        pair.finishedLinks().forEach((annotator, links) -> {
            if (!disputed.isEmpty()) {
                disputes.getChildren()
                        .add(Widgets.link(
                                tr("Decide all as {0} did", annotator),
                                () -> decide(
                                        disputed.without(link -> !links.joins(link))
                                                .links(),
                                        disputed.without(links::joins).links())));
            }
        });
        pair.work()
                .forEach((annotator, work) -> remarkOf(work)
                        .ifPresent(remark ->
                                disputes.getChildren().add(Widgets.paragraph(annotator + ": " + remark, "muted"))));
        pane.showFitted(room -> draw(pair, room));
        if (!samePair) {
            pane.scrollToStart();
            counting.submit(
                    cancelled -> Agreement.of(session.project().pairs().stream().map(AnnotatedPair::finishedLinks)),
                    found -> agreement.setText(
                            found.stream().map(Agreement::describe).collect(joining("\n"))));
        }
        light(pair.undecided().links().stream().findFirst());
        summary.setText(summary(pair));
    }

    /** Only the words: the tree has no part in a dispute. */
    private Region draw(AnnotatedPair pair, Dimension2D room) {
        PairFigure figure = PairFigure.of(pair.pair(), PairFigure.Labels.NONE);
        FigureView view = Widgets.styled(
                new FigureView(
                        figure.within(
                                room,
                                pair.pair(),
                                pair.agreedLinks().with(pair.disputed().links())),
                        List.of()),
                "compare");
        pair.agreedLinks()
                .without(pair.disputed()::joins)
                .links()
                .forEach(link -> view.addTie(figure.tie(pair.pair(), link, "earlier")));
        views.forEach((link, nodes) -> {
            String state = pair.verdict().links().joins(link)
                    ? "kept"
                    : pair.verdict().rejected().joins(link) ? "dropped" : "disputed";
            Node tie = view.addTie(figure.tie(pair.pair(), link, state));
            tie.setOnMouseMoved(event -> light(Optional.of(link)));
            tie.pseudoClassStateChanged(LIT, lit.equals(Optional.of(link)));
            ContextMenus.offer(tie, () -> {
                light(Optional.of(link));
                return commands();
            });
            nodes.subList(1, nodes.size()).clear();
            nodes.add(tie);
        });
        return view;
    }

    private static Optional<String> remarkOf(Annotation work) {
        String mark = work.status() == Annotation.Status.BAD
                ? tr("Bad translation")
                : work.status() == Annotation.Status.UNSURE ? tr("Unsure") : "";
        return Optional.of(Stream.of(mark, work.note())
                        .filter(text -> !text.isEmpty())
                        .collect(joining(" · ")))
                .filter(text -> !text.isEmpty());
    }

    private static String summary(AnnotatedPair pair) {
        if (pair.isBad()) {
            return tr("Someone marked this as a bad translation, so the project takes no rules from it.");
        }
        if (pair.finishedLinks().size() < 2) {
            return tr("Fewer than two people have finished this pair.");
        }
        return pair.disputed().isEmpty()
                ? tr("Everyone agrees on this pair.")
                : pair.isAdjudicated()
                        ? tr("Settled. Rules now come from the links that were kept.")
                        : tr(
                                "{0} {0|link|links} to decide. Until then, rules come from everyone's links.",
                                pair.undecided().links().size());
    }

    private Node row(AnnotatedPair pair, Link link) {
        String names = pair.finishedLinks().entrySet().stream()
                .filter(entry -> entry.getValue().joins(link))
                .map(Map.Entry::getKey)
                .collect(joining(", "));
        ToggleButton keepIt = Widgets.iconToggle(
                Feather.CHECK, Widgets.command(tr("Keep"), "", () -> decide(List.of(link), List.of())));
        ToggleButton dropIt =
                Widgets.iconToggle(Feather.X, Widgets.command(tr("Drop"), "", () -> decide(List.of(), List.of(link))));
        keepIt.setSelected(pair.verdict().links().joins(link));
        dropIt.setSelected(pair.verdict().rejected().joins(link));
        String id = link.source() + "-" + link.target();
        return Widgets.styled(
                new HBox(
                        Widgets.growing(new VBox(
                                Widgets.paragraph(pair.pair().describe(link)),
                                Widgets.paragraph(tr("drawn by {0}", names), "muted", "small-print"))),
                        Widgets.named(keepIt, "keep-" + id),
                        Widgets.named(dropIt, "drop-" + id)),
                "link-row");
    }

    private void light(Optional<Link> link) {
        lit = link;
        views.forEach((each, nodes) ->
                nodes.forEach(node -> node.pseudoClassStateChanged(LIT, link.equals(Optional.of(each)))));
        link.map(views::get)
                .ifPresent(nodes -> pane.reveal(nodes.get(nodes.size() - 1).getBoundsInParent()));
        List.of(keep, drop).forEach(command -> command.setDisable(link.isEmpty()));
    }

    private void decideLit(boolean kept) {
        lit.map(List::of).ifPresent(link -> decide(kept ? link : List.of(), kept ? List.of() : link));
    }

    private void decide(List<Link> kept, List<Link> dropped) {
        shown.ifPresent(pair -> session.edit(new Edit(
                tr("settling links in pair {0}", pair.id()),
                List.of(pair),
                List.of(pair.withVerdict(pair.verdict().rejecting(dropped).linking(kept))))));
        pane.requestFocus();
    }

    @Override
    public Node workArea() {
        return area;
    }

    @Override
    public Node sidePanel() {
        return panel;
    }

    @Override
    public void leave() {
        counting.cancel();
        shown = Optional.empty();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(keep, drop);
    }

    @Override
    public ZoomPane drawing() {
        return pane;
    }
}
