package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.project.learning.Concordance;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The occurrences of a word that have one translation. The suggested ones can be confirmed together. */
final class ConcordanceGroup extends TitledPane {
    private static final int CONTEXT = 2;
    private static final int LINE_HEIGHT = 42;
    private static final int MOST_IN_VIEW = 6;

    private final Session session;
    private final ObservableSet<Concordance.Line> ticked =
            FXCollections.observableSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    ConcordanceGroup(Concordance.Group group, Session session, Runnable afterConfirming, boolean open) {
        this.session = session;
        // A translation that is suggested only once or twice is too often wrong to be ticked unseen.
        group.lines().stream()
                .filter(line -> canConfirm(line) && (open || group.lines().size() > 2))
                .forEach(ticked::add);
        setText((group.lemmas().isEmpty() ? tr("no link") : group.lemmas()) + " · "
                + group.lines().size());
        setMnemonicParsing(false);
        setAnimated(false);
        setExpanded(open);
        setMinWidth(0);
        getStyleClass().add(Styles.DENSE);
        ListView<Concordance.Line> lines = new ListView<>(FXCollections.observableArrayList(group.lines()));
        lines.setCellFactory(view -> new LineCell());
        lines.setFixedCellSize(LINE_HEIGHT);
        lines.setPrefSize(100, Math.min(MOST_IN_VIEW, group.lines().size()) * LINE_HEIGHT + 4);
        Button confirm = Widgets.styled(
                Widgets.button("", Feather.CHECK, () -> {
                    session.edit(Concordance.confirming(
                            session.project(),
                            group.lines().stream().filter(ticked::contains).toList(),
                            session.annotator().get()));
                    session.announce(tr("Confirmed in {0} {0|place|places}.", ticked.size()));
                    afterConfirming.run();
                }),
                "confirm-all");
        confirm.textProperty()
                .bind(Bindings.createStringBinding(() -> tr("Confirm {0} ticked", ticked.size()), ticked));
        confirm.disableProperty().bind(Bindings.isEmpty(ticked));
        Widgets.showIf(confirm, group.lines().stream().anyMatch(ConcordanceGroup::canConfirm));
        setContent(new VBox(6, lines, confirm));
    }

    private static boolean canConfirm(Concordance.Line line) {
        return !line.confirmed() && !line.links().isEmpty();
    }

    /** The words in bold, with a few on each side. */
    private static Node context(Pair pair, List<WordRef> words, String... styles) {
        HBox row = new HBox(3);
        if (!words.isEmpty()) {
            List<String> forms = words.get(0).sentence(pair).forms();
            int first = words.get(0).position();
            int end = words.get(words.size() - 1).position() + 1;
            String own = IntStream.range(0, words.size())
                    .mapToObj(i ->
                            (i > 0 && words.get(i).position() > words.get(i - 1).position() + 1 ? "… " : "")
                                    + forms.get(words.get(i).position()))
                    .collect(joining(" "));
            Label before = Widgets.label(String.join(" ", forms.subList(Math.max(0, first - CONTEXT), first)), styles);
            before.setTextOverrun(javafx.scene.control.OverrunStyle.LEADING_ELLIPSIS);
            row.getChildren()
                    .addAll(
                            before,
                            Widgets.unsqueezed(Widgets.label(own, "heading")),
                            Widgets.label(
                                    String.join(" ", forms.subList(end, Math.min(forms.size(), end + CONTEXT))),
                                    styles));
        }
        return row;
    }

    private final class LineCell extends ListCell<Concordance.Line> {
        LineCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Concordance.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setGraphic(line == null ? null : row(line));
        }

        private Node row(Concordance.Line line) {
            CheckBox tick = new CheckBox();
            tick.setAccessibleText(tr("Pair {0}", line.pair().id()));
            tick.setSelected(ticked.contains(line));
            tick.setOnAction(event -> {
                if (!ticked.remove(line)) {
                    ticked.add(line);
                }
            });
            Pair pair = line.pair().pair();
            VBox texts = Widgets.growing(
                    new VBox(context(pair, List.of(line.word())), context(pair, line.counterparts(), "muted")));
            texts.setOnMouseClicked(event -> session.goTo(new Location.InPair(pair.id(), Optional.empty())));
            return Widgets.styled(
                    new HBox(
                            canConfirm(line)
                                    ? tick
                                    : new FontIcon(line.confirmed() ? Feather.USER_CHECK : Feather.MINUS),
                            texts),
                    "pair-row",
                    "jump");
        }
    }
}
