package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.project.contents.Conflict;
import org.kordamp.ikonli.feather.Feather;

/** Shows a conflict between versions of the same work, with a button to keep each version. */
public final class ConflictBox extends VBox {
    private final Session session;

    public ConflictBox(Session session) {
        super(7);
        this.session = session;
        getStyleClass().add("reason");
        setMinHeight(USE_PREF_SIZE);
        Widgets.showIf(this, false);
    }

    /** Shows the conflict with a generic question, for use right beside the rule or row that it is about. */
    public void showInPlace(Optional<Conflict> conflict) {
        show(conflict.map(found -> new Conflict(found.subject(), tr("There are several versions."), found.choices())));
    }

    /** Shows the conflict, or hides the box if there is none. */
    public ConflictBox show(Optional<Conflict> conflict) {
        Widgets.showIf(this, conflict.isPresent());
        getChildren().clear();
        conflict.ifPresent(found -> {
            getChildren()
                    .add(Widgets.withId(
                            Widgets.paragraph(found.question() + " " + tr("Choose the one to keep."), "heading"),
                            "conflict"));
            List<Conflict.Choice> choices = found.choices();
            for (int at = 0; at < choices.size(); at++) {
                getChildren().add(row(choices.get(at), choices.get(at == 0 ? 1 : 0)));
            }
        });
        return this;
    }

    private Node row(Conflict.Choice choice, Conflict.Choice other) {
        Button keep = Widgets.styled(
                Widgets.button(
                        tr("Choose"),
                        Feather.CHECK,
                        () -> session.edit(choice.edit().apply(session.project().changes()))),
                Styles.SMALL,
                "conflict-choice");
        keep.setAccessibleText(choice.text());
        TextFlow text = MarkedText.of(choice.text(), other.text());
        if (!choice.signature().describe().isEmpty()) {
            text.getChildren()
                    .add(Widgets.styled(new Text("   " + choice.signature().describe()), "signature"));
        }
        HBox row = Widgets.styled(new HBox(keep, Widgets.growing(text)), "tight-row");
        row.setFillHeight(false);
        return row;
    }
}
