package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.MenuItem;
import mostek.language.LanguagePair;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.SentenceEdits;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The commands that retype, swap, join and remove whole pairs. */
final class PairCommands {
    private final Session session;
    private final IntSupplier current;
    private final Supplier<List<Integer>> chosen;
    private final MenuItem join = Widgets.command(tr("Join with the next pair"), "Shortcut+Shift+M", this::join);
    private final List<MenuItem> items;

    PairCommands(Session session, IntSupplier current, Supplier<List<Integer>> chosen) {
        this.session = session;
        this.current = current;
        this.chosen = chosen;
        items = List.of(
                Widgets.command(tr("Retype the sentence…"), "Shift+F2", () -> retype(true)),
                Widgets.command(tr("Retype the translation…"), "Shortcut+F2", () -> retype(false)),
                Widgets.command(tr("Swap the two sides"), "", () -> edit(SentenceEdits::swapSides)),
                join,
                Widgets.command(tr("Remove the selected pairs"), "Shortcut+Delete", this::remove));
    }

    List<MenuItem> items() {
        return items;
    }

    void update() {
        items.forEach(item -> item.setDisable(open().isEmpty()));
        join.setDisable(next().isEmpty());
    }

    private Optional<AnnotatedPair> open() {
        return session.project().pair(current.getAsInt());
    }

    private Optional<AnnotatedPair> next() {
        return IntStream.range(current.getAsInt() + 1, session.project().nextId())
                .mapToObj(session.project()::pair)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private void edit(Function<SentenceEdits, Edit> change) {
        open().ifPresent(pair -> session.editWithParsers(parser -> change.apply(new SentenceEdits(pair, parser))));
    }

    private void join() {
        next().ifPresent(second -> edit(edits -> edits.join(second)));
    }

    private void retype(boolean source) {
        LanguagePair languages = session.learning().languages();
        open().map(pair -> (source ? pair.pair().source() : pair.pair().target()).text())
                .ifPresent(old -> session.dialogs()
                        .askText(tr("Correct the text. Links on the words that you leave alone stay."), old)
                        .filter(typed -> !typed.equals(old))
                        .ifPresent(typed -> edit(edits -> edits.retype(
                                source,
                                typed,
                                (source ? languages.source() : languages.target()).tokenizer()::tokenize))));
    }

    /** Removes the selected pairs. It asks first only if there are several, since those are easily selected by mistake. */
    private void remove() {
        List<AnnotatedPair> pairs = chosen.get().stream()
                .flatMap(id -> session.project().pair(id).stream())
                .toList();
        if (pairs.size() == 1
                || session.dialogs()
                        .confirm(
                                tr("Remove {0} {0|pair|pairs}?", pairs.size()),
                                tr("The pairs go with all work on them. Undo brings them back."),
                                tr("Remove"))) {
            session.runSlowEdit(
                    () -> session.project().edit(session.project().removing(pairs)),
                    () -> session.announce(tr("Removed {0} {0|pair|pairs}. Undo takes that back.", pairs.size())));
        }
    }
}
