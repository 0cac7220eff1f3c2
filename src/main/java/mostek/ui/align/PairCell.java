package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.align.PairPriority;
import mostek.corpus.Annotation;
import mostek.corpus.TextQuery;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.StoredWhole;
import mostek.ui.common.HighlightedLine;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A cell in the list of pairs: a status icon, the pair's number and its two sentences. */
final class PairCell extends ListCell<Integer> {
    private final Session session;
    private final Function<Integer, Optional<PairPriority.Gain>> gains;
    private final FontIcon status = new FontIcon();
    private final Label number = Widgets.label("", "pair-number");
    private final Supplier<TextQuery> search;
    private final HighlightedLine source = new HighlightedLine(3);
    private final HighlightedLine target = new HighlightedLine(3, "muted");
    private final HBox row = Widgets.styled(
            new HBox(
                    Widgets.unsqueezed(Widgets.styled(new VBox(status, number), "pair-status")),
                    new VBox(source, target)),
            "pair-row");

    private record StatusIcon(Feather icon, String style, String words) {}

    PairCell(Session session, Function<Integer, Optional<PairPriority.Gain>> gains, Supplier<TextQuery> search) {
        this.search = search;
        this.session = session;
        this.gains = gains;
        setPrefWidth(0);
    }

    private StatusIcon statusOf(AnnotatedPair pair) {
        Annotation work = pair.workOf(session.annotator().get());
        if (PairFilter.CONFLICTS.accepts(pair, "", session.project())) {
            return new StatusIcon(Feather.GIT_MERGE, "stored-whole", tr("Conflicts"));
        }
        if (PairFilter.UNSURE.accepts(pair, "", session.project()) && !pair.isBad()) {
            return new StatusIcon(Feather.FLAG, "stored-whole", tr("Unsure"));
        }
        if (pair.isBad()) {
            return new StatusIcon(Feather.THUMBS_DOWN, "bad", tr("Bad translation"));
        }
        if (work.isUnfinished()) {
            return work.links().isEmpty()
                    ? new StatusIcon(Feather.CIRCLE, "open", tr("To do"))
                    : new StatusIcon(Feather.EDIT_2, "open", tr("Begun"));
        }
        if (pair.isInDispute()) {
            return new StatusIcon(Feather.USERS, "stored-whole", tr("Disagreements"));
        }
        return pair.wholeness(session.annotator().get()) == StoredWhole.Degree.NO
                ? new StatusIcon(Feather.CHECK, "linked", tr("Done"))
                : new StatusIcon(Feather.ALERT_TRIANGLE, "stored-whole", tr("Stored whole"));
    }

    void refresh() {
        updateItem(getItem(), isEmpty());
    }

    @Override
    protected void updateItem(@Nullable Integer id, boolean empty) {
        super.updateItem(id, empty);
        Optional<AnnotatedPair> found = Optional.ofNullable(id).flatMap(session.project()::pair);
        setGraphic(found.isPresent() ? row : null);
        found.ifPresent(pair -> {
            StatusIcon icon = statusOf(pair);
            String note = pair.work().values().stream()
                    .map(Annotation::note)
                    .filter(text -> !text.isEmpty())
                    .collect(joining(" · "));
            status.setIconCode(icon.icon());
            row.getStyleClass().setAll("pair-row", icon.style());
            number.setText(String.valueOf(pair.id()));
            source.show(pair.pair().source().text(), search.get());
            target.show(
                    gains.apply(pair.id())
                            .map(gain -> tr("+{0} {0|word|words}, +{1} {1|rule|rules}", gain.words(), gain.shapes()))
                            .orElse(note.isEmpty() ? pair.pair().target().text() : "✎ " + note),
                    search.get());
            setAccessibleText(tr("Pair {0}", pair.id()) + ", " + icon.words() + ": " + source.getAccessibleText());
        });
    }
}
