package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import mostek.project.drafts.TypedRows;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The menu of the project's documents: those that anyone has corrected, and those that were opened on this computer. */
final class DocumentMenu extends MenuButton {
    private static final int MOST_REMEMBERED = 20;

    private final Session session;
    private final Consumer<Path> open;

    DocumentMenu(Session session, Consumer<Path> open) {
        this.session = session;
        this.open = open;
        setId("document-menu");
        setMnemonicParsing(false);
        setText(tr("Documents under way"));
        setOnShowing(event -> refresh());
        refresh();
    }

    /** Records the file as the latest document. It replaces any remembered path with the same document name. */
    void remember(Path file) {
        setText(TypedRows.nameOf(file));
        session.documentFiles()
                .set(Stream.concat(
                                Stream.of(file.toAbsolutePath()),
                                session.documentFiles().get().stream()
                                        .filter(other ->
                                                !TypedRows.nameOf(other).equals(getText())))
                        .limit(MOST_REMEMBERED)
                        .toList());
        refresh();
    }

    void refresh() {
        SortedMap<String, Long> counts = TypedRows.countsIn(session.project().items());
        Map<String, Path> files = new HashMap<>();
        for (Path file : session.documentFiles().get()) {
            files.put(TypedRows.nameOf(file), file);
            counts.putIfAbsent(TypedRows.nameOf(file), 0L);
        }
        getItems()
                .setAll(counts.entrySet().stream()
                        .map(each ->
                                item(each.getKey(), each.getValue(), Optional.ofNullable(files.get(each.getKey()))))
                        .toList());
        Widgets.showIf(this, !counts.isEmpty());
    }

    /** The menu item for a document. If its path is unknown, as for a colleague's document, the item asks for the file. */
    private MenuItem item(String name, long corrections, Optional<Path> known) {
        MenuItem item = Widgets.radioCommand(
                name + (corrections == 0 ? "" : "  ·  " + tr("{0} {0|correction|corrections}", corrections)),
                name.equals(getText()),
                () -> known.filter(Files::exists)
                        .or(() -> session.dialogs().chooseFileToOpen(tr("Where is {0}?", name)))
                        .ifPresent(open));
        item.setMnemonicParsing(false);
        return item;
    }
}
