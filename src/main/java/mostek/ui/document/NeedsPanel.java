package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.drafts.Glossary;
import mostek.project.drafts.Needs;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** What to teach next: words that get their translation here, and pairs to link. */
final class NeedsPanel extends VBox {
    private final Session session;
    private final GlossaryPanel glossary;
    private Optional<Needs> shown = Optional.empty();
    private Optional<Needs> latest = Optional.empty();

    NeedsPanel(Session session, GlossaryPanel glossary) {
        this.session = session;
        this.glossary = glossary;
        getStyleClass().add("document-panel");
        List.of(hoverProperty(), focusWithinProperty())
                .forEach(use -> use.addListener(changed -> Platform.runLater(() -> latest.ifPresent(this::show))));
    }

    /** The fields keep their places while someone fills them in, so that the next translation lands in the right one. */
    private boolean isInUse() {
        List<TextField> fields =
                lookupAll(".text-field").stream().map(TextField.class::cast).toList();
        return (isHover() || isFocusWithin())
                && fields.stream().anyMatch(field -> !field.isDisable())
                && fields.stream().anyMatch(field -> field.isDisable() || field.isFocused());
    }

    void show(Needs needs) {
        latest = Optional.of(needs);
        if (shown.equals(latest) || isInUse()) {
            return;
        }
        shown = Optional.of(needs);
        getChildren()
                .setAll(Widgets.paragraph(
                        needs.words().isEmpty()
                                ? tr("No translated row has an unknown or guessed word.")
                                : tr("Type a word's translation in its dictionary form, and press Enter."),
                        "muted",
                        "small-print"));
        needs.words().forEach(word -> {
            TextField field = Widgets.named(new TextField(), "teach-" + word.lemma());
            field.setAccessibleText(word.lemma());
            field.setOnAction(event -> {
                if (glossary.add(new Glossary.Term(word.lemma(), field.getText().strip()))) {
                    field.setDisable(true);
                    shown = Optional.empty();
                }
            });
            getChildren()
                    .add(new VBox(
                            2,
                            new HBox(
                                    6,
                                    Widgets.label(word.lemma(), "user-text"),
                                    Widgets.spacer(),
                                    Widgets.unsqueezed(Widgets.label(
                                            (word.unknown() ? tr("unknown") : tr("guessed")) + " · "
                                                    + tr("{0} {0|row|rows}", word.rows()),
                                            "muted",
                                            "small-print"))),
                            field));
        });
        if (!needs.pairs().isEmpty()) {
            getChildren().add(Widgets.label(tr("Pairs to link"), "heading"));
        }
        needs.pairs()
                .forEach(helper -> getChildren()
                        .add(Widgets.link(
                                tr("Pair {0}", String.valueOf(helper.pair())) + ": "
                                        + String.join(", ", helper.words()),
                                () -> session.goTo(new Location.InPair(helper.pair(), Optional.empty())))));
    }
}
