package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import mostek.corpus.Directive;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.contents.ProjectItems;
import mostek.project.remedies.Remedies;
import mostek.project.remedies.Remedy;
import mostek.project.remedies.WordAlternatives;
import mostek.project.remedies.WordEdits;
import mostek.translate.Translation;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.TrialLink;
import mostek.ui.common.Widgets;

/**
 * The bar that corrects the clicked word with another translation, ending, preposition or position. Each correction
 * becomes a rule, so it also applies to later sentences.
 */
final class WordCorrectionBar extends FlowPane {
    private static final int COLUMNS = 4;

    final MenuItem writeRule = Widgets.command(tr("Write a rule…"), "Shortcut+R", this::writeRule);
    final LatestTaskRunner work;

    private final Session session;
    private final List<TrialLink> trials = new ArrayList<>();
    private Optional<ClickedWord> chosen = Optional.empty();

    private record ClickedWord(FullTranslator translator, String line, WordEdits edits) {}

    /** The alternatives that the bar shows for a word. They are computed in the background. */
    private record Alternatives(
            ClickedWord chosen,
            WordAlternatives words,
            List<WordEdits.FormRow> forms,
            List<WordEdits.Choice> prepositions,
            List<WordEdits.Choice> places) {}

    WordCorrectionBar(Session session) {
        this.session = session;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        setId("word-choices");
        hide();
    }

    void hide() {
        work.cancel();
        trials.forEach(TrialLink::clear);
        trials.clear();
        chosen = Optional.empty();
        Widgets.showIf(this, false);
    }

    private static Optional<ClickedWord> choose(FullTranslator translator, String line, Translation.Written word) {
        return WordEdits.of(translator, line, word.index()).map(edits -> new ClickedWord(translator, line, edits));
    }

    void showFor(Supplier<FullTranslator> translator, String line, Translation.Written word) {
        // The bar still shows the previous word. It is disabled and not hidden, so that the layout does not jump.
        setDisable(true);
        work.submit(
                cancelled -> choose(translator.get(), line, word)
                        .flatMap(clicked -> WordAlternatives.of(clicked.translator, line, word.index())
                                .map(words -> new Alternatives(
                                        clicked,
                                        words,
                                        clicked.edits.forms(),
                                        clicked.edits.prepositions(),
                                        clicked.edits.placements(clicked.translator, line)))),
                found -> {
                    hide();
                    found.ifPresent(alternatives -> show(alternatives, word.text()));
                });
    }

    private void show(Alternatives alternatives, String word) {
        ClickedWord clicked = alternatives.chosen;
        WordAlternatives found = alternatives.words;
        chosen = Optional.of(clicked);
        setDisable(false);
        Widgets.showIf(this, true);
        getChildren().setAll(Widgets.label(found.source() + " → " + word + ":", "muted"));
        getChildren()
                .add(Widgets.withId(
                        Widgets.link(
                                tr("another word…"),
                                () -> session.writeRule(
                                        new Dialogs.RuleDraft(clicked.edits.headword(), "", clicked.line))),
                        "other-word"));
        addPopup("other-ending", tr("ending…"), alternatives.forms, menu -> tableOf(clicked, alternatives.forms, menu));
        addPopup(
                "other-preposition",
                tr("preposition…"),
                alternatives.prepositions,
                menu -> listOf(clicked, alternatives.prepositions, new TilePane(12, 2), menu));
        addPopup(
                "other-place",
                tr("place…"),
                alternatives.places,
                menu -> listOf(clicked, alternatives.places, new VBox(4), menu));
        // The other translations come last, because their links grow wider as the trial results arrive.
        ProjectItems items = session.project().items();
        for (WordAlternatives.Choice choice : found.choices()) {
            Edit edit = items.storingReviews(items.reviews().withWithdrawnRivals(List.of(choice.decision())));
            TrialLink trial = new TrialLink(session, "").brief();
            trial.tryOut(Optional.of(edit));
            trials.add(trial);
            getChildren()
                    .add(Widgets.styled(
                            new HBox(
                                    Widgets.styled(
                                            Widgets.link(choice.words(), () -> session.edit(edit)), "word-choice"),
                                    trial),
                            "tight-row"));
        }
    }

    private void addPopup(String id, String label, List<?> choices, Function<ContextMenu, Node> content) {
        if (!choices.isEmpty()) {
            Hyperlink link = Widgets.withId(new Hyperlink(label), id);
            link.setOnAction(event -> {
                ContextMenu menu = new ContextMenu();
                CustomMenuItem item = new CustomMenuItem(new Group(content.apply(menu)), false);
                item.getStyleClass().add("plain-item");
                menu.getItems().add(item);
                menu.show(link, Side.BOTTOM, 0, 0);
                link.setVisited(false);
            });
            getChildren().add(link);
        }
    }

    private Node tableOf(ClickedWord clicked, List<WordEdits.FormRow> forms, ContextMenu menu) {
        GridPane table = Widgets.withId(new GridPane(), "endings");
        List<String> titles =
                Directive.on(clicked.edits.isVerb() ? Directive.Topic.ASPECT : Directive.Topic.NUMBER).stream()
                        .map(Directive::title)
                        .toList();
        titles.forEach(title -> table.add(Widgets.label(title, "muted"), titles.indexOf(title) + 1, 0));
        for (WordEdits.FormRow row : forms) {
            int line = table.getRowCount();
            table.addRow(line, Widgets.label(row.title(), "muted"));
            row.cells()
                    .forEach(cell -> table.addRow(
                            line,
                            cell.isEmpty()
                                    ? Widgets.label("–", "muted")
                                    : new HBox(
                                            8,
                                            cell.stream()
                                                    .map(choice -> linkTo(clicked, choice, menu))
                                                    .toArray(Node[]::new))));
        }
        return table;
    }

    private Node listOf(ClickedWord clicked, List<WordEdits.Choice> choices, Pane list, ContextMenu menu) {
        choices.forEach(choice -> list.getChildren().add(linkTo(clicked, choice, menu)));
        if (list instanceof TilePane tiles) {
            tiles.setPrefColumns(COLUMNS);
            tiles.setTileAlignment(Pos.CENTER_LEFT);
        }
        return list;
    }

    /** Makes the link for an alternative, or a plain label if the translation already has that wording. */
    private Node linkTo(ClickedWord clicked, WordEdits.Choice choice, ContextMenu menu) {
        if (choice.wanted().forms().equals(clicked.edits.now().forms())) {
            return Widgets.label(choice.text(), "heading");
        }
        return Widgets.styled(
                Widgets.link(choice.text(), () -> {
                    menu.hide();
                    propose(() -> Optional.of(clicked), any -> Optional.of(choice.wanted()));
                }),
                "word-edit");
    }

    /** Proposes a rule for the new word order after {@code word} was dragged onto {@code target}. */
    void move(Supplier<FullTranslator> translator, String line, Translation.Written word, Translation.Written target) {
        propose(() -> choose(translator.get(), line, word), edits -> edits.droppedOn(target.index()));
    }

    private void propose(Supplier<Optional<ClickedWord>> word, Function<WordEdits, Optional<AlignedTranslation>> edit) {
        work.submit(
                cancelled -> word.get()
                        .flatMap(clicked -> edit.apply(clicked.edits)
                                .flatMap(wanted -> draftOf(
                                        new Remedies(
                                                        session.learning(),
                                                        session.trials(),
                                                        clicked.translator,
                                                        clicked.line,
                                                        wanted,
                                                        Progress.until(cancelled))
                                                .choices(),
                                        clicked.line))),
                draft -> draft.ifPresentOrElse(session::writeRule, this::sayNoRule));
    }

    private void sayNoRule() {
        hide();
        setDisable(false);
        Widgets.showIf(this, true);
        getChildren()
                .setAll(Widgets.withId(
                        Widgets.label(
                                tr(
                                        "No single rule makes that change. Type the right sentence under Expected, and ask “Why not this?”."),
                                "unused-rule",
                                "small-print"),
                        "no-rule"));
    }

    static Optional<Dialogs.RuleDraft> draftOf(List<Remedy> remedies, String line) {
        return remedies.stream()
                .findFirst()
                .map(first -> first.change().decisions().get(0).rule())
                .map(rule -> new Dialogs.RuleDraft(
                        WrittenRuleParser.sourceOf(rule), WrittenRuleParser.targetOf(rule), line, remedies));
    }

    /** Opens the form for a rule, filled in with the clicked word and its translation if a word was clicked. */
    private void writeRule() {
        session.writeRule(chosen.map(clicked ->
                        new Dialogs.RuleDraft(clicked.edits.headword(), clicked.edits.translation(), clicked.line))
                .orElse(Dialogs.RuleDraft.EMPTY));
    }
}
