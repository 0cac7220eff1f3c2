package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.align.Suggestion;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.corpus.Wording;
import mostek.language.text.Capitals;
import mostek.rules.StoredWhole;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The bar under the drawing: a summary of the pair, a hint on what to do next, and the buttons that finish or flag it. */
final class LinkFooter extends VBox {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private static final int MOST_UNLINKED_NAMED = 4;
    private static final double ROOM_FOR_TWO_LINES = 680;

    private final Session session;
    private final Label summary = Widgets.withId(Widgets.label("", "summary"), "pair-summary");
    private final Label hint = Widgets.withId(Widgets.label("", "muted", "small-print", "hint"), "pair-hint");
    private final TextField note = Widgets.withId(new TextField(), "pair-note");
    private final ToggleButton unsure;
    private final ToggleButton bad;
    private final ToggleButton grid;
    private final ToggleButton wordsOnly;
    private Optional<PairViewModel> viewModel = Optional.empty();
    private String shownNote = "";

    LinkFooter(Session session, LinkCommands commands, Runnable focusDrawing) {
        this.session = session;
        unsure = Widgets.withId(Widgets.iconToggle(Feather.FLAG, commands.unsure), "unsure");
        bad = Widgets.withId(Widgets.iconToggle(Feather.THUMBS_DOWN, commands.bad), "bad");
        grid = Widgets.withId(Widgets.iconToggle(Feather.GRID, commands.grid), "grid");
        wordsOnly = Widgets.withId(Widgets.iconToggle(Feather.TYPE, commands.wordsOnly), "words-only");
        Button done = Widgets.styled(
                Widgets.withId(Widgets.commandButton(tr("Done"), Feather.CHECK, commands.finish), "done"),
                Styles.ACCENT);
        Button acceptAll = Widgets.withId(
                Widgets.commandButton(tr("Accept all"), Feather.CHECK_SQUARE, commands.acceptAll), "accept-all");
        // The second click of a double click would finish the next pair, unseen.
        done.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getClickCount() > 1) {
                event.consume();
            }
        });
        List.of(unsure, bad, grid, wordsOnly, done, acceptAll)
                .forEach(
                        button -> button.addEventHandler(javafx.event.ActionEvent.ACTION, event -> focusDrawing.run()));
        hint.setWrapText(true);
        // The hint has a fixed height, or the drawing would jump at each word that the mouse passes.
        hint.minHeightProperty()
                .bind(Bindings.when(widthProperty().lessThan(ROOM_FOR_TWO_LINES))
                        .then(60)
                        .otherwise(30));
        hint.prefHeightProperty().bind(hint.minHeightProperty());
        summary.setWrapText(true);
        summary.setMinHeight(USE_PREF_SIZE);
        note.setPromptText(tr("Note"));
        note.setAccessibleText(tr("Note"));
        note.setPrefColumnCount(4);
        acceptAll
                .contentDisplayProperty()
                .bind(Bindings.when(widthProperty().lessThan(ROOM_FOR_TWO_LINES))
                        .then(ContentDisplay.GRAPHIC_ONLY)
                        .otherwise(ContentDisplay.LEFT));
        note.setOnAction(event -> focusDrawing.run());
        note.setOnKeyReleased(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                focusDrawing.run();
            }
        });
        note.focusedProperty().addListener((changed, old, now) -> saveNote());
        getStyleClass().add("footer");
        getChildren()
                .addAll(
                        summary,
                        hint,
                        Widgets.styled(
                                new HBox(done, acceptAll, unsure, bad, Widgets.growing(note), wordsOnly, grid),
                                "tight-row"));
    }

    /** Saves the note if it has changed. It is called when the field loses the focus, and when the pair is left. */
    void saveNote() {
        if (!note.getText().strip().equals(shownNote)) {
            shownNote = note.getText().strip();
            viewModel.ifPresent(open -> open.edits().note(shownNote));
        }
    }

    void focusNote() {
        note.requestFocus();
    }

    void show(PairViewModel open, LinkCanvas canvas, Optional<String> notice) {
        viewModel = Optional.of(open);
        PairViewModel.State state = open.state().get();
        if (!state.work().note().equals(shownNote)) {
            shownNote = state.work().note();
            note.setText(shownNote);
        }
        unsure.setSelected(state.work().status() == Annotation.Status.UNSURE);
        bad.setSelected(state.work().status() == Annotation.Status.BAD);
        grid.setSelected(canvas.isGrid());
        wordsOnly.setSelected(!canvas.isGrid() && !canvas.hasTree());
        summary.setText(summary(state));
        summary.pseudoClassStateChanged(WARNING, state.wholeness() != StoredWhole.Degree.NO);
        hint.setText(pointerHint(open)
                .or(() -> notice)
                .or(() -> unlinkedWordsHint(open))
                .orElseGet(() -> advice(state, canvas.isGrid())));
    }

    private static String summary(PairViewModel.State state) {
        if (state.work().status() == Annotation.Status.BAD) {
            return tr("Marked as a bad translation, so it gives no rules.");
        }
        if (state.rules().isEmpty()) {
            return tr("No links yet, so no rules.");
        }
        long taught = state.rules().stream().filter(ShownRule::teaches).count();
        return Capitals.upperFirst(Stream.of(
                        state.work().status() == Annotation.Status.DONE ? tr("Done") : "",
                        state.pending().isEmpty()
                                ? ""
                                : tr(
                                        "{0} {0|suggestion|suggestions}",
                                        state.pending().links().size()),
                        tr("teaches {0} {0|rule|rules}", taught),
                        switch (state.wholeness()) {
                            case NO -> "";
                            case NEARLY -> tr("nearly stored whole");
                            case WHOLE -> tr("stored whole");
                        })
                .filter(part -> !part.isEmpty())
                .collect(joining(" · ")));
    }

    private Optional<String> pointerHint(PairViewModel open) {
        Optional<WordRef> picked = open.picked().get().stream().findAny();
        if (picked.isPresent()) {
            return Optional.of(tr(
                    "Now click its {0} word. Hold Shift to pick several; Esc cancels.",
                    picked.get().source() ? session.targetName() : session.sourceName()));
        }
        if (open.highlightedWord().get().isEmpty()
                && open.highlightedLink().get().isEmpty()) {
            return open.highlightedRule()
                    .get()
                    .map(highlighted -> RuleKindNames.explain(highlighted.rule().kind()));
        }
        List<Link> links = open.currentLinks();
        return Optional.of(open.state().get().pendingSuggestions().stream()
                .filter(each -> links.contains(each.link()))
                .min(Comparator.comparingDouble(Suggestion::confidence))
                .map(each ->
                        open.pair().describe(each.link()) + " · " + each.explain() + "\n" + tr("A accepts, R rejects."))
                .orElseGet(() -> links.isEmpty()
                        ? tr("Space picks and links. N says that this word has no counterpart.")
                        : tr("R removes the link. P makes it only possible, or sure again.")));
    }

    /**
     * A hint that names the unlinked content words. Empty if there are many, or no links at all: general advice then helps
     * more.
     */
    private static Optional<String> unlinkedWordsHint(PairViewModel open) {
        List<String> words = Stream.of(true, false)
                .flatMap(source -> open.words(source).stream())
                .filter(open::needsLink)
                .map(word -> Wording.quoted(word.token(open.pair()).form()))
                .toList();
        return words.isEmpty()
                        || words.size() > MOST_UNLINKED_NAMED
                        || open.state().get().shownLinks().isEmpty()
                ? Optional.empty()
                : Optional.of(tr(
                        "No link yet for {0}. Drag to the translation, if there is one. Small words, such as articles, often have none.",
                        String.join(", ", words)));
    }

    private static String advice(PairViewModel.State state, boolean asGrid) {
        if (asGrid) {
            return tr("Click a cell to link its two words. Rings are suggestions: click a wrong one to reject it.");
        }
        return state.pending().isEmpty()
                ? tr("Drag from a word to its translation, or click one and then the other. A right click offers more.")
                : tr(
                        "Dotted lines are suggestions, yellow if doubtful. Click a wrong one to reject it, and drag to add a link. Enter accepts the rest.");
    }
}
