package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Alignment;
import mostek.corpus.Tree;
import mostek.corpus.Wording;
import mostek.language.text.LabelNames;
import mostek.rules.Diagnosis;
import mostek.rules.RuleOccurrence;
import mostek.rules.SpanMasks;
import mostek.rules.StoredWhole;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Explains why a tree node induces no rule, with the smallest fix and the rules that the fix would bring. */
final class WhyPanel extends VBox {
    private static final int MOST_PREVIEWS = 3;

    private final PairViewModel viewModel;
    private final Session session;
    private final IntConsumer fold;

    WhyPanel(PairViewModel viewModel, Session session, IntConsumer fold) {
        this.viewModel = viewModel;
        this.session = session;
        this.fold = fold;
        getStyleClass().add("why");
        viewModel.diagnosed().addListener((changed, old, now) -> update());
        update();
    }

    void update() {
        getChildren().clear();
        Widgets.showIf(this, viewModel.diagnosed().get().isPresent());
        viewModel.diagnosed().get().ifPresent(diagnosed -> {
            Diagnosis why = diagnosed.diagnosis();
            getChildren()
                    .addAll(
                            title(diagnosed.node()),
                            Widgets.withId(Widgets.paragraph(why.explain(viewModel.pair())), "why-reason"));
            if (!why.fix().isEmpty()) {
                addFix(why);
            }
            if (diagnosed.node() != Tree.NONE && session.details().get()) {
                addVectors(diagnosed.node());
            }
            if (Folds.canFold(viewModel.pair().tree(), diagnosed.node())) {
                getChildren()
                        .add(Widgets.withId(
                                Widgets.link(tr("Fold or unfold this phrase"), () -> fold.accept(diagnosed.node())),
                                "fold"));
            }
        });
    }

    private Node title(int node) {
        if (node == Tree.NONE) {
            return Widgets.paragraph(
                    viewModel.state().get().wholeness() == StoredWhole.Degree.WHOLE
                            ? tr("Stored whole")
                            : tr("Nearly stored whole"),
                    "heading");
        }
        Tree tree = viewModel.pair().tree();
        Label words = Widgets.paragraph(
                Wording.quoted(Wording.shortened(viewModel
                                .pair()
                                .target()
                                .forms()
                                .subList(tree.firstWord(node), tree.lastWord(node) + 1)))
                        + " · " + LabelNames.of(tree.label(node)),
                "heading");
        return Widgets.styled(
                new HBox(
                        words,
                        Widgets.spacer(),
                        Widgets.iconButton(
                                Feather.X, Widgets.command(tr("Close"), "", () -> viewModel.diagnose(Tree.NONE)))),
                "tight-row");
    }

    private void addFix(Diagnosis why) {
        Button fix = Widgets.withId(
                Widgets.button(
                        tr("Remove {0} {0|link|links}", why.fix().size()),
                        Feather.SCISSORS,
                        () -> viewModel.edits().remove(why.fix())),
                "why-fix");
        fix.setFocusTraversable(false);
        List<String> gained = why.gained().stream()
                .map(RuleOccurrence::rule)
                .filter(RuleExplanation::teaches)
                .map(RuleExplanation::describe)
                .toList();
        Label preview = Widgets.withId(
                Widgets.paragraph(String.join("\n", gained.subList(0, Math.min(MOST_PREVIEWS, gained.size())))),
                "why-preview");
        getChildren()
                .addAll(
                        Widgets.paragraph(
                                tr(
                                        "The smallest fix is to remove {0}.",
                                        why.fix().stream()
                                                .map(viewModel.pair()::describe)
                                                .collect(joining(", "))),
                                "muted"),
                        fix,
                        Widgets.paragraph(
                                tr("A link that is right should stay: the words are then rightly learned together."),
                                "muted",
                                "small-print"),
                        preview);
        if (!gained.isEmpty()) {
            getChildren()
                    .add(
                            getChildren().indexOf(preview),
                            Widgets.paragraph(
                                    gained.size() > MOST_PREVIEWS
                                            ? tr("You would gain {0} {0|rule|rules}, such as:", gained.size())
                                            : tr("You would gain {0} {0|rule|rules}:", gained.size()),
                                    "muted"));
        }
    }

    private void addVectors(int node) {
        Alignment links = viewModel.state().get().usedLinks();
        SpanMasks vectors = new SpanMasks(viewModel.pair().tree(), links);
        Function<IntPredicate, String> bits =
                set -> IntStream.range(0, links.links().size())
                        .mapToObj(link -> set.test(link) ? "1" : "0")
                        .collect(joining());
        getChildren()
                .add(Widgets.withId(
                        Widgets.paragraph(
                                "span " + bits.apply(link -> vectors.spanHas(node, link)) + "\nmask "
                                        + bits.apply(link -> vectors.maskHas(node, link)),
                                "bits"),
                        "why-vectors"));
    }
}
