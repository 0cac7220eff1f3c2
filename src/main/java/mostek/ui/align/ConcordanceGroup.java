package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.project.contents.Edit;
import mostek.project.links.Concordance;
import mostek.project.links.LinkDecisions;
import mostek.project.links.LinkedOccurrence;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The occurrences of a word that share a translation. Suggested ones can be confirmed, rejected or moved together. */
final class ConcordanceGroup extends TitledPane {
    private static final int CONTEXT = 2;
    private static final int LINE_HEIGHT = 42;
    private static final int MOST_IN_VIEW = 6;

    private final Session session;
    private final ObservableSet<LinkedOccurrence> ticked =
            FXCollections.observableSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    ConcordanceGroup(Concordance.Group group, Session session, Runnable afterDeciding, boolean expanded) {
        this.session = session;
        // A translation with one or two occurrences is often wrong, so it starts unticked if its group is collapsed.
        group.lines().stream()
                .filter(line -> !line.confirmed() && (expanded || group.lines().size() > 2))
                .forEach(ticked::add);
        setText((group.lemmas().isEmpty() ? tr("no link") : group.lemmas()) + " · "
                + group.lines().size());
        setMnemonicParsing(false);
        setAnimated(false);
        setExpanded(expanded);
        setMinWidth(0);
        getStyleClass().add(Styles.DENSE);
        ListView<LinkedOccurrence> lines = new ListView<>(FXCollections.observableArrayList(group.lines()));
        lines.setCellFactory(view -> new LineCell());
        lines.setFixedCellSize(LINE_HEIGHT);
        lines.setPrefSize(100, Math.min(MOST_IN_VIEW, group.lines().size()) * LINE_HEIGHT + 4);
        VBox content = new VBox(6, lines);
        if (group.lines().stream().anyMatch(line -> !line.confirmed())) {
            content.getChildren().add(actions(group, afterDeciding));
        }
        setContent(content);
    }

    private Node actions(Concordance.Group group, Runnable afterDeciding) {
        Supplier<List<LinkedOccurrence>> chosen =
                () -> group.lines().stream().filter(ticked::contains).toList();
        Consumer<Function<LinkDecisions, Edit>> decide = decision -> {
            session.decideOnLinks(decision);
            afterDeciding.run();
        };
        Button confirm = Widgets.styled(
                Widgets.button(tr("Confirm"), Feather.CHECK, () -> decide.accept(all -> all.confirming(chosen.get()))),
                "confirm-all");
        Button reject = Widgets.styled(
                Widgets.button(tr("Reject"), Feather.X, () -> decide.accept(all -> all.rejecting(chosen.get()))),
                "reject-all");
        MenuButton move =
                Widgets.styled(new MenuButton(group.lemmas().isEmpty() ? tr("Link to") : tr("Move to")), "move-all");
        Label count = Widgets.label("", "muted", "small-print");
        Runnable update = () -> {
            count.setText(tr("{0} ticked", ticked.size()));
            move.getItems()
                    .setAll(LinkDecisions.destinationsOf(chosen.get()).stream()
                            .map(other -> Widgets.command(
                                    other.lemma() + " · " + other.occurrences(),
                                    "",
                                    () -> decide.accept(all -> all.moving(chosen.get(), other.lemma()))))
                            .toList());
            List.of(confirm, reject, move).forEach(action -> action.setDisable(ticked.isEmpty()));
        };
        ticked.addListener((InvalidationListener) changed -> update.run());
        update.run();
        List.of(confirm, reject)
                .forEach(action -> Widgets.showIf(action, !group.lemmas().isEmpty()));
        return Widgets.styled(new FlowPane(6, 6, confirm, reject, move, count), "bulk-actions");
    }

    /** A keyword-in-context line: the given words in bold, with a few words on each side. */
    private static Node context(Pair pair, List<WordRef> words, String... styles) {
        HBox row = new HBox(3);
        if (!words.isEmpty()) {
            List<String> forms = words.get(0).sentence(pair).forms();
            int first = words.get(0).position();
            int end = words.get(words.size() - 1).position() + 1;
            String keyword = IntStream.range(0, words.size())
                    .mapToObj(i ->
                            (i > 0 && words.get(i).position() > words.get(i - 1).position() + 1 ? "… " : "")
                                    + forms.get(words.get(i).position()))
                    .collect(joining(" "));
            Label before = Widgets.label(String.join(" ", forms.subList(Math.max(0, first - CONTEXT), first)), styles);
            before.setTextOverrun(javafx.scene.control.OverrunStyle.LEADING_ELLIPSIS);
            row.getChildren()
                    .addAll(
                            before,
                            Widgets.unsqueezed(Widgets.label(keyword, "heading")),
                            Widgets.label(
                                    String.join(" ", forms.subList(end, Math.min(forms.size(), end + CONTEXT))),
                                    styles));
        }
        return row;
    }

    private final class LineCell extends ListCell<LinkedOccurrence> {
        LineCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable LinkedOccurrence line, boolean empty) {
            super.updateItem(line, empty);
            setGraphic(line == null ? null : row(line));
        }

        private Node row(LinkedOccurrence line) {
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
            texts.setOnMouseClicked(event -> session.goTo(new Location.AtWord(pair.id(), line.word())));
            return Widgets.styled(
                    new HBox(line.confirmed() ? new FontIcon(Feather.USER_CHECK) : tick, texts), "pair-row", "jump");
        }
    }
}
