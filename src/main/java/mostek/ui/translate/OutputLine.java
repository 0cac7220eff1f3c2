package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import mostek.metrics.WordDifferences;
import mostek.translate.AdequacyWarning;
import mostek.translate.Translation;
import mostek.translate.doubt.WordUse;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Widgets;

/** A translation as words that can be clicked. */
final class OutputLine extends FlowPane {
    private static final PseudoClass DRAGGED = PseudoClass.getPseudoClass("dragged");
    private static final PseudoClass DROP_BEFORE = PseudoClass.getPseudoClass("drop-before");
    private static final PseudoClass DROP_AFTER = PseudoClass.getPseudoClass("drop-after");

    private BiConsumer<Translation.Written, Translation.Written> onDrop = (word, target) -> {};
    private Optional<Translation.Written> dragged = Optional.empty();

    OutputLine(String id) {
        setId(id);
        getStyleClass().add("output");
    }

    /** The words that {@code other} lacks get the style {@code marked}. */
    void show(Translation translation, Optional<String> other, String marked, Consumer<Translation.Written> onClick) {
        clear();
        List<String> unmatched =
                new ArrayList<>(other.map(WordDifferences::words).orElse(List.of()));
        for (Translation.Written word : translation.words()) {
            Label label = Widgets.label(word.text(), "output-word", word.unknown() ? "unknown" : "known");
            if (word.guessed()) {
                label.getStyleClass().add("guessed");
                label.setTooltip(new Tooltip(tr("This word is a guess. Click it to see how it was made.")));
            }
            if (other.isPresent()
                    && WordDifferences.words(word.text()).stream()
                                    .filter(part -> !unmatched.remove(part))
                                    .count()
                            > 0) {
                label.getStyleClass().add(marked);
            }
            String warnings = translation.warningsAt(word).stream()
                    .map(AdequacyWarning::describe)
                    .collect(joining("\n"));
            if (!warnings.isEmpty()) {
                label.getStyleClass().add("caution");
                label.setTooltip(new Tooltip(warnings));
            }
            if (word.spaceBefore() && !getChildren().isEmpty()) {
                setMargin(getChildren().get(getChildren().size() - 1), new Insets(0, 5, 0, 0));
            }
            label.setDisable(word.index() < 0);
            label.setOnMouseClicked(event -> {
                if (event.isStillSincePress()) {
                    onClick.accept(word);
                }
            });
            letDrag(label, word);
            ContextMenus.install(
                    label,
                    () -> List.of(
                            Widgets.command(tr("Go to that step"), "", () -> onClick.accept(word)), copyCommand()));
            label.setUserData(word);
            getChildren().add(label);
        }
        setAccessibleText(translation.text());
    }

    /** Sets the listener that receives a dragged word and the word that it was dropped on. */
    void onDrop(BiConsumer<Translation.Written, Translation.Written> listener) {
        onDrop = listener;
    }

    private void letDrag(Label label, Translation.Written word) {
        label.setOnDragDetected(event -> {
            dragged = Optional.of(word);
            label.pseudoClassStateChanged(DRAGGED, true);
            label.startFullDrag();
        });
        label.setOnMouseReleased(event -> label.pseudoClassStateChanged(DRAGGED, false));
        label.setOnMouseDragEntered(event -> dragged.filter(own -> !own.equals(word))
                .ifPresent(own ->
                        label.pseudoClassStateChanged(own.index() < word.index() ? DROP_AFTER : DROP_BEFORE, true)));
        label.setOnMouseDragExited(
                event -> List.of(DROP_AFTER, DROP_BEFORE).forEach(side -> label.pseudoClassStateChanged(side, false)));
        label.setOnMouseDragReleased(
                event -> dragged.filter(own -> !own.equals(word)).ifPresent(own -> onDrop.accept(own, word)));
    }

    void markDoubts(List<WordUse> doubtful) {
        for (Node child : getChildren()) {
            doubtful.stream()
                    .filter(use -> use.became((Translation.Written) child.getUserData()))
                    .findFirst()
                    .ifPresent(use -> {
                        Label label = (Label) Widgets.styled(child, "doubtful");
                        label.setTooltip(new Tooltip(Stream.concat(
                                        Stream.of(tr("{0}% doubt", Math.round(100 * use.doubt())) + " · "
                                                + tr("Says who")
                                                + tr(": {0}", use.authority().title())),
                                        Stream.ofNullable(label.getTooltip()).map(Tooltip::getText))
                                .collect(joining("\n"))));
                    });
        }
    }

    void clear() {
        getChildren().clear();
        setAccessibleText("");
    }

    MenuItem copyCommand() {
        MenuItem copy = Widgets.command(
                tr("Copy the translation"),
                "Shortcut+Shift+C",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, getAccessibleText())));
        copy.disableProperty().bind(Bindings.isEmpty(getChildren()));
        return copy;
    }
}
