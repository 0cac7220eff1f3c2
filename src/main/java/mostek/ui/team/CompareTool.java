package mostek.ui.team;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.align.AnnotatorAgreement;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.PairTool;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The tool for adjudication: it shows all annotators' links, and each disputed one is kept or dropped. Their own work stays. */
public final class CompareTool implements PairTool {
    private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("lit");

    private final Session session;
    private final ZoomPane pane = Widgets.withId(new ZoomPane(1.4, Pos.CENTER), "compare-drawing");
    private final Label summary = Widgets.withId(Widgets.paragraph("", "summary"), "compare-summary");
    private final Label agreement = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "agreement");
    private final VBox disputes = Widgets.styled(new VBox(), "inspector");
    private final MenuItem keep = Widgets.command(tr("Keep the lit link"), "K", () -> decideHighlighted(true));
    private final MenuItem drop = Widgets.command(tr("Drop the lit link"), "D", () -> decideHighlighted(false));
    private final MenuItem nextPair;
    private final Map<Link, Node> rows = new LinkedHashMap<>();
    private final FlowPane legend = Widgets.withId(new FlowPane(16, 2), "compare-legend");
    private final LatestTaskRunner counting;
    private final VBox area;
    private final VBox panel;
    private Optional<AnnotatedPair> shown = Optional.empty();
    private Optional<CompareDrawing> drawing = Optional.empty();
    private Optional<Link> highlighted = Optional.empty();

    /** {@code next} opens the next pair with links to settle. */
    public CompareTool(Session session, Runnable next) {
        nextPair = Widgets.command(tr("Next pair to settle"), "Enter", next);
        this.session = session;
        counting = new LatestTaskRunner(session.dialogs()::showFailure);
        area = new VBox(
                Widgets.growing(pane),
                Widgets.styled(
                        new VBox(
                                legend,
                                summary,
                                Widgets.paragraph(
                                        tr(
                                                "Grey links are everyone's. K keeps the lit link, and D drops it. Click two words to add a link. Enter goes on."),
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
        rows.clear();
        disputes.getChildren().clear();
        legend.getChildren()
                .setAll(pair.finishedLinks().keySet().stream()
                        .map(name -> CompareDrawing.legendEntry(pair, name))
                        .toList());
        for (Link link : disputed.with(pair.addedByVerdict().links()).links()) {
            Node row = row(pair, link);
            row.setOnMouseMoved(event -> highlight(Optional.of(link)));
            rows.put(link, row);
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
        pane.showFitted(room -> {
            CompareDrawing made = new CompareDrawing(
                    pair, room, link -> highlight(Optional.of(link)), this::commands, link -> addLink(pair, link));
            drawing = Optional.of(made);
            made.highlight(highlighted);
            return made.view;
        });
        if (!samePair) {
            pane.scrollToStart();
            counting.submit(
                    cancelled -> AnnotatorAgreement.of(
                            session.project().pairs().stream().map(AnnotatedPair::finishedLinks)),
                    found -> agreement.setText(
                            found.stream().map(AnnotatorAgreement::describe).collect(joining("\n"))));
        }
        highlight(pair.undecided().links().stream().findFirst());
        summary.setText(summary(pair));
    }

    /** Linking two words keeps a disputed link, or adds one that nobody drew. */
    private void addLink(AnnotatedPair pair, Link link) {
        if (pair.finishedLinks().size() > 1
                && (pair.disputed().joins(link) || !pair.agreedLinks().joins(link))) {
            decide(List.of(link), List.of());
        }
    }

    private static String summary(AnnotatedPair pair) {
        if (pair.isBad()) {
            return tr("Someone marked this as a bad translation, so the project takes no rules from it.");
        }
        if (pair.finishedLinks().size() < 2) {
            return tr("Fewer than two people have finished this pair.");
        }
        return pair.disputed().isEmpty() && !pair.isAdjudicated()
                ? tr("Everyone agrees on this pair.")
                : pair.isAdjudicated()
                        ? tr("Settled. Rules now come from the links that were kept.")
                        : tr(
                                "{0} {0|link|links} to decide. Until then, rules come from everyone's links.",
                                pair.undecided().links().size());
    }

    private Node row(AnnotatedPair pair, Link link) {
        FlowPane names = new FlowPane(8, 0);
        names.setPrefWrapLength(120);
        CompareDrawing.annotatorsOf(pair, link)
                .forEach(name -> names.getChildren().add(CompareDrawing.legendEntry(pair, name)));
        if (names.getChildren().isEmpty()) {
            names.getChildren().add(Widgets.label(tr("added here"), "muted"));
        }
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
                                Widgets.paragraph(pair.pair().describe(link)), Widgets.styled(names, "small-print"))),
                        Widgets.withId(keepIt, "keep-" + id),
                        Widgets.withId(dropIt, "drop-" + id)),
                "link-row");
    }

    private void highlight(Optional<Link> link) {
        highlighted = link;
        rows.forEach((each, row) -> row.pseudoClassStateChanged(HIGHLIGHTED, link.equals(Optional.of(each))));
        drawing.ifPresent(shownLinks -> shownLinks.highlight(link));
        List.of(keep, drop).forEach(command -> command.setDisable(link.isEmpty()));
    }

    private void decideHighlighted(boolean kept) {
        highlighted.map(List::of).ifPresent(link -> decide(kept ? link : List.of(), kept ? List.of() : link));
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
        return List.of(keep, drop, nextPair);
    }

    @Override
    public ZoomPane drawing() {
        return pane;
    }
}
