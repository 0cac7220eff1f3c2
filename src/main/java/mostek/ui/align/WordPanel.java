package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Link;
import mostek.project.links.Concordance;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Shows the links of the word at the cursor, and a concordance of how it is linked in other pairs. */
final class WordPanel extends VBox {
    private final PairViewModel viewModel;
    private final Session session;
    private final LatestTaskRunner tasks;
    private final VBox here = new VBox(4);
    private final VBox elsewhere = Widgets.withId(new VBox(4), "concordance");

    WordPanel(PairViewModel viewModel, Session session) {
        this.viewModel = viewModel;
        this.session = session;
        tasks = new LatestTaskRunner(session.dialogs()::showFailure);
        getStyleClass().add("inspector");
        getChildren().addAll(here, elsewhere);
        viewModel.state().addListener((changed, old, now) -> showLinks());
        List.of(viewModel.cursor(), sceneProperty())
                .forEach(property -> property.addListener((changed, old, now) -> update()));
    }

    private void update() {
        showLinks();
        tasks.cancel();
        elsewhere.getChildren().clear();
        String annotator = session.annotator().get();
        viewModel
                .cursor()
                .get()
                .filter(word -> getScene() != null)
                .ifPresent(word -> tasks.submit(
                        cancelled -> Concordance.of(session.learning(), viewModel.pair(), word, annotator),
                        this::showConcordance));
    }

    private void showLinks() {
        if (getScene() == null) {
            return;
        }
        here.getChildren()
                .setAll(Widgets.paragraph(tr("Click a word to see its links here and in other pairs."), "muted"));
        viewModel.cursor().get().ifPresent(word -> {
            CheckBox alone = Widgets.withId(new CheckBox(tr("Has no counterpart")), "alone");
            alone.setSelected(viewModel.work().alone().contains(word));
            alone.setOnAction(event -> viewModel.edits().toggleNoCounterpart(word));
            here.getChildren()
                    .setAll(Widgets.paragraph(word.token(viewModel.pair()).form(), "heading"), alone);
            viewModel
                    .work()
                    .links()
                    .linksOf(word)
                    .forEach(link -> here.getChildren().add(linkRow(link)));
            viewModel.state().get().pendingSuggestions().stream()
                    .filter(each -> word.isEndOf(each.link()))
                    .forEach(each -> here.getChildren().add(SuggestionList.row(viewModel, each, any -> {})));
        });
    }

    private Node linkRow(Link link) {
        CheckBox possible = new CheckBox(tr("Only possible"));
        possible.setSelected(!link.sure());
        possible.setOnAction(event -> viewModel.edits().togglePossible(List.of(link)));
        return Widgets.styled(
                new HBox(
                        Widgets.growing(new VBox(
                                3,
                                Widgets.paragraph(viewModel.pair().describe(link)),
                                Widgets.styled(possible, "small-print"))),
                        Widgets.iconButton(
                                Feather.X,
                                Widgets.command(
                                        tr("Remove"),
                                        "",
                                        () -> viewModel.edits().remove(List.of(link))))),
                "link-row");
    }

    private void showConcordance(Concordance concordance) {
        elsewhere
                .getChildren()
                .setAll(Widgets.paragraph(
                        concordance.occurrences() > Concordance.MOST_LINES
                                ? tr(
                                        "The first {0} of {1} other places",
                                        Concordance.MOST_LINES, concordance.occurrences())
                                : concordance.occurrences() == 0
                                        ? tr("In no other pair")
                                        : tr("In {0} other {0|place|places}", concordance.occurrences()),
                        "caption"));
        concordance
                .groups()
                .forEach(group -> elsewhere
                        .getChildren()
                        .add(new ConcordanceGroup(
                                group,
                                session,
                                this::update,
                                elsewhere.getChildren().size() == 1)));
    }
}
