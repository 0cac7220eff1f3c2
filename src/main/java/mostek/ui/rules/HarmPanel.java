package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import mostek.project.review.Harm;
import mostek.ui.common.Location;
import mostek.ui.common.MarkedText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** A sentence before and after the rejection of a rule that needs a look. */
final class HarmPanel extends VBox {
    private final Session session;

    HarmPanel(Session session) {
        this.session = session;
        getStyleClass().addAll("why", "harm");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(Optional<Harm> harm) {
        Widgets.showIf(this, harm.isPresent());
        harm.ifPresent(found -> {
            Harm.Trial trial = found.worst();
            String source = trial.pair().source().text();
            String wanted = trial.pair().target().text();
            getChildren()
                    .setAll(
                            Widgets.paragraph(
                                    tr(
                                            "It spoils {0} {0|sentence|sentences}, such as that of pair {1}",
                                            found.spoiled(),
                                            String.valueOf(trial.pair().id())),
                                    "heading"),
                            Widgets.paragraph(source),
                            caption(tr("With the rule")),
                            Widgets.named(MarkedText.of(trial.before(), trial.after()), "harm-before"),
                            caption(tr("If it is rejected")),
                            Widgets.styled(
                                    Widgets.named(MarkedText.of(trial.after(), trial.before()), "harm-after"),
                                    "mended"),
                            caption(tr("The pair has")),
                            Widgets.paragraph(wanted),
                            Widgets.named(
                                    Widgets.link(
                                            tr("Step through this sentence"),
                                            () -> session.goTo(new Location.InTranslate(
                                                    Optional.of(new Location.Trial(source, wanted, trial.leftOut()))))),
                                    "harm-trace"));
        });
    }

    private static Label caption(String text) {
        return Widgets.label(text, "muted", "small-print", "caption");
    }
}
