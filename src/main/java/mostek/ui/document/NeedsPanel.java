package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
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

    NeedsPanel(Session session, GlossaryPanel glossary) {
        this.session = session;
        this.glossary = glossary;
        getStyleClass().add("document-panel");
    }

    /** It stays as it is while someone types in it. */
    void show(Needs needs) {
        if (shown.equals(Optional.of(needs))
                || lookupAll(".text-field").stream()
                        .anyMatch(field -> field.isFocused()
                                && !((TextField) field).getText().isEmpty())) {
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
                    field.clear();
                    field.setDisable(true);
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
