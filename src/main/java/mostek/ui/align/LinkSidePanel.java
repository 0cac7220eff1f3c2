package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.ui.common.DictionaryImport;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The panel beside the drawing, with tabs for the pair's rules, its pending suggestions and the word at the cursor. */
final class LinkSidePanel extends BorderPane {
    private final Session session;
    private final ToggleButton rules = Widgets.withId(new ToggleButton(tr("Rules")), "side-rules");
    private final ToggleButton suggestions = Widgets.withId(new ToggleButton(tr("Suggestions")), "side-suggestions");
    private final ToggleButton word = Widgets.withId(new ToggleButton(tr("Word")), "side-word");
    private final Map<ToggleButton, Node> pages = new HashMap<>();
    private final VBox dictionaryOffer = Widgets.styled(new VBox(), "why");
    private final BorderPane rulesPane = new BorderPane();
    private final CheckBox asCards = Widgets.withId(new CheckBox(), "show-cards");
    private Node explanations = new Region();
    private Node cards = new Region();
    private ToggleButton chosen = rules;
    private Optional<WhyPanel> why = Optional.empty();
    private Optional<RuleExplanationList> explanationList = Optional.empty();

    LinkSidePanel(Session session, Runnable onDictionary) {
        this.session = session;
        List.of(rules, suggestions, word).forEach(tab -> tab.setOnAction(event -> choose(tab)));
        setTop(Widgets.styled(
                new HBox(Widgets.unsqueezed(new SegmentedButton(rules, suggestions, word))), "header-row"));
        session.details().addListener((changed, old, now) -> why.ifPresent(WhyPanel::update));
        session.onEdit(edit -> explanationList.ifPresent(list -> list.edited(edit)));
        asCards.selectedProperty().bindBidirectional(session.viewSwitch(ViewSwitch.CARDS));
        asCards.selectedProperty().addListener((changed, old, now) -> showListOrCards());
        asCards.setTooltip(
                new Tooltip(tr("A minor rule only joins parts, carries punctuation over or leaves a word out.")));
        asCards.setWrapText(true);
        rulesPane.setBottom(Widgets.styled(new HBox(asCards), "footer"));
        rulesPane.setPrefHeight(100);
        List<Path> installed = session.project().supplements().dictionariesToOffer();
        dictionaryOffer
                .getChildren()
                .addAll(
                        Widgets.paragraph(
                                tr("This computer has a FreeDict dictionary. It would improve the suggestions.")),
                        Widgets.styled(
                                new HBox(
                                        Widgets.button(
                                                tr("Use it"),
                                                Feather.BOOK,
                                                () -> DictionaryImport.start(session, installed)),
                                        Widgets.spacer(),
                                        Widgets.iconButton(
                                                Feather.X, Widgets.command(tr("Close"), "", () -> setBottom(null)))),
                                "tight-row"));
        Widgets.showIf(dictionaryOffer, !installed.isEmpty());
        setBottom(dictionaryOffer);
        session.onImportChange(() -> {
            Widgets.showIf(
                    dictionaryOffer,
                    !session.project().supplements().dictionariesToOffer().isEmpty());
            onDictionary.run();
        });
    }

    void show(PairViewModel viewModel, Consumer<ShownRule> revealRule, Consumer<WordRef> revealWord, IntConsumer fold) {
        WhyPanel answer = new WhyPanel(viewModel, session, fold);
        why = Optional.of(answer);
        ScrollPane answerHolder = scrolling(answer);
        answerHolder.visibleProperty().bind(answer.visibleProperty());
        answerHolder.managedProperty().bind(answer.visibleProperty());
        answerHolder.prefViewportHeightProperty().bind(answer.heightProperty());
        pages.put(rules, new VBox(tracedLink(viewModel), answerHolder, Widgets.growing(rulesPane)));
        RuleExplanationList list = new RuleExplanationList(viewModel, session, revealRule);
        explanationList = Optional.of(list);
        explanations = scrolling(list);
        cards = new RuleCards(viewModel, session, revealRule);
        answerHolder.maxHeightProperty().bind(heightProperty().multiply(0.55));
        Runnable count = () -> asCards.setText(tr(
                "Draw them, and {0} minor {0|rule|rules}",
                viewModel.state().get().rules().stream()
                        .filter(rule -> !rule.teaches())
                        .count()));
        viewModel.state().addListener((changed, old, now) -> count.run());
        count.run();
        showListOrCards();
        pages.put(suggestions, scrolling(new SuggestionList(viewModel, revealWord)));
        pages.put(word, scrolling(new WordPanel(viewModel, session)));
        viewModel
                .diagnosed()
                .addListener((changed, old, now) -> now.filter(asked -> asked.node()
                                != old.map(PairViewModel.NodeDiagnosis::node).orElse(Tree.NONE))
                        .ifPresent(asked -> choose(rules)));
        choose(chosen);
    }

    private void showListOrCards() {
        rulesPane.setCenter(asCards.isSelected() ? cards : explanations);
    }

    private static Node tracedLink(PairViewModel viewModel) {
        Label text = Widgets.withId(Widgets.paragraph(""), "traced-link");
        VBox box = Widgets.styled(
                new VBox(
                        text,
                        Widgets.withId(
                                Widgets.button(
                                        tr("Remove this link"),
                                        Feather.SCISSORS,
                                        () -> viewModel
                                                .edits()
                                                .remove(viewModel.tracedLink().get().stream()
                                                        .toList())),
                                "remove-traced")),
                "why");
        box.setMinHeight(USE_PREF_SIZE);
        Widgets.showIf(box, false);
        viewModel.tracedLink().addListener((changed, old, now) -> {
            Widgets.showIf(box, now.isPresent());
            now.ifPresent(link -> text.setText(tr(
                    "The red link taught the word: {0}. If it is wrong, mend it and go Back.",
                    viewModel.pair().describe(link))));
        });
        return box;
    }

    private static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    private void choose(ToggleButton tab) {
        chosen = tab;
        tab.setSelected(true);
        setCenter(pages.get(tab));
    }

    void showWord() {
        choose(word);
    }

    void showRules() {
        choose(rules);
    }
}
