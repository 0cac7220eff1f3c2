package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The field for the translation that the user expects, with the "Why not this?" and pin buttons. */
final class ExpectedField {
    final TextField field = Widgets.withId(new TextField(), "expected");
    final MenuItem ask;
    final MenuItem pin = Widgets.command(tr("Pin the sentence with this translation"), "Shortcut+K", this::togglePin);
    final HBox buttons;

    private String offered = "";
    /** The source sentence at the time when this field last changed. */
    private String writtenFor = "";

    private final Session session;
    private final Supplier<String> source;
    private final ToggleButton pinned = Widgets.withId(Widgets.iconToggle(Feather.MAP_PIN, pin), "pin");

    ExpectedField(Session session, Supplier<String> source, Runnable onAsk) {
        this.session = session;
        this.source = source;
        ask = Widgets.command(tr("Why not this?"), "Shortcut+E", onAsk);
        buttons = Widgets.styled(
                new HBox(
                        Widgets.withId(Widgets.commandButton(ask.getText(), Feather.HELP_CIRCLE, ask), "why-not"),
                        pinned),
                "output-tools");
        field.setPromptText(tr("Type the translation that you expect"));
        field.setAccessibleText(field.getPromptText());
        field.setOnAction(event -> ask.fire());
        field.textProperty().addListener((changed, old, now) -> {
            writtenFor = source.get();
            update();
        });
        session.onEdit(edit -> update());
        update();
    }

    /** Fills in a known reference. With none, what the user typed stays while the source keeps at least half of its words. */
    void prefill(Optional<String> reference) {
        if (reference.isPresent() || source.get().isEmpty() || field.getText().equals(offered) || isAnotherSentence()) {
            offered = reference.orElse("");
            field.setText(offered);
        }
    }

    private boolean isAnotherSentence() {
        List<String> old = TokenizedText.split(writtenFor);
        return 2
                        * old.stream()
                                .filter(TokenizedText.split(source.get())::contains)
                                .count()
                < old.size();
    }

    String text() {
        return TextLines.clean(field.getText()).strip();
    }

    private boolean isPinned() {
        return session.project()
                .items()
                .pinOf(source.get())
                .filter(each -> each.target().equals(text()))
                .isPresent();
    }

    void update() {
        List.of(ask, pin)
                .forEach(command ->
                        command.setDisable(text().isEmpty() || source.get().isEmpty()));
        pinned.setSelected(isPinned());
    }

    private void togglePin() {
        session.edit(session.project().items().pinning(source.get(), isPinned() ? "" : text()));
    }
}
