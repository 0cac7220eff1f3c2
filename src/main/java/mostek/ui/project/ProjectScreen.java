package mostek.ui.project;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import mostek.corpus.Wording;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.ui.common.ConflictBox;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The project as a whole: its name, what has been imported, and who has done what. */
public final class ProjectScreen implements Screen {
    private static final int MOST_CONFLICTS = 10;

    private final Session session;
    private final Runnable onRenamed;
    private final LatestTaskRunner work;
    private final ScrollPane root;
    private final Label name = Widgets.withId(Widgets.label("", "page-title", "user-text"), "project-name");
    private final Label facts = Widgets.withId(Widgets.paragraph("", "muted"), "project-facts");
    private final Hyperlink conflicts;
    private final GridPane imports = Widgets.withId(Widgets.styled(new GridPane(), "page-table"), "holdings");
    private final CheckBox builtIn = Widgets.withId(
            new CheckBox(tr("Use the built-in dictionary, which is model-written")), "built-in-dictionary");
    private final VBox itemConflicts = Widgets.withId(new VBox(6), "note-conflicts");
    private final VBox notices = Widgets.withId(new VBox(4), "project-notices");
    private final GrowthPanel growth;
    private final PeopleTable people;
    private final Label agreement = Widgets.paragraph("", "muted", "small-print");
    private final MenuItem rename = Widgets.command(tr("Rename the project…"), "", this::rename);
    private final MenuItem share;
    private final MenuItem merge;
    private boolean inView;

    public ProjectScreen(Session session, Runnable onRenamed, Runnable onMerge) {
        this.session = session;
        this.onRenamed = onRenamed;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        growth = new GrowthPanel(session);
        people = new PeopleTable(session);
        share = Widgets.command(tr("Share out pairs…"), "", people::shareOut);
        merge = Widgets.command(tr("Merge a colleague's project…"), "", onMerge);
        conflicts = Widgets.withId(Widgets.link("", () -> session.goTo(new Location.InConflicts())), "show-conflicts");
        Widgets.showIf(conflicts, false);
        builtIn.setOnAction(event -> useBuiltIn(builtIn.isSelected()));
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.styled(
                                new HBox(
                                        name,
                                        Widgets.withId(Widgets.iconButton(Feather.EDIT_2, rename), "rename-project")),
                                "tight-row"),
                        facts,
                        notices,
                        conflicts,
                        itemConflicts,
                        Widgets.label(tr("Growth"), "heading"),
                        growth,
                        Widgets.label(tr("Imports"), "heading"),
                        imports,
                        builtIn,
                        Widgets.label(tr("People"), "heading"),
                        people,
                        agreement,
                        new FlowPane(
                                8,
                                8,
                                Widgets.withId(
                                        Widgets.commandButton(share.getText(), Feather.USERS, share), "share-out"),
                                Widgets.withId(
                                        Widgets.commandButton(merge.getText(), Feather.GIT_MERGE, merge), "merge"))),
                "page");
        root = new ScrollPane(page);
        root.setFitToWidth(true);
        session.onEdit(edit -> refresh());
    }

    private void refresh() {
        Project project = session.project();
        if (inView) {
            growth.refresh();
            name.setText(project.info().name());
            builtIn.setSelected(project.supplements().usesBuiltInDictionary());
            facts.setText(session.sourceName() + " → " + session.targetName() + " · "
                    + tr("{0} {0|pair|pairs}", project.pairs().size()));
            work.submit(cancelled -> ProjectViewModel.of(project), this::show);
        }
    }

    private void show(ProjectViewModel viewModel) {
        conflicts.setText(tr("Pairs with a conflict: {0}", viewModel.pairsWithConflict()));
        Widgets.showIf(conflicts, viewModel.pairsWithConflict() > 0);
        itemConflicts
                .getChildren()
                .setAll(viewModel.itemConflicts().stream()
                        .limit(MOST_CONFLICTS)
                        .map(conflict -> new ConflictBox(session).show(Optional.of(conflict)))
                        .toList());
        if (viewModel.itemConflicts().size() > MOST_CONFLICTS) {
            itemConflicts
                    .getChildren()
                    .add(Widgets.label(
                            tr("and {0} more", viewModel.itemConflicts().size() - MOST_CONFLICTS), "muted"));
        }
        notices.getChildren()
                .setAll(viewModel.notices().stream()
                        .limit(MOST_CONFLICTS)
                        .map(text -> Widgets.paragraph(text, "muted", "small-print"))
                        .toList());
        List.of(itemConflicts, notices)
                .forEach(box -> Widgets.showIf(box, !box.getChildren().isEmpty()));
        people.show(viewModel.members());
        agreement.setText(viewModel.agreement());
        Widgets.showIf(agreement, !viewModel.agreement().isEmpty());
        imports.getChildren().clear();
        if (viewModel.imports().isEmpty()) {
            imports.add(
                    Widgets.paragraph(
                            tr("This project has no pairs yet. Choose File ▸ Type or paste sentences."), "muted"),
                    0,
                    0);
        }
        for (ImportRow each : viewModel.imports()) {
            Label file = Widgets.label(each.name(), "heading", "user-text");
            GridPane.setHgrow(file, Priority.ALWAYS);
            imports.addRow(
                    imports.getRowCount(),
                    Widgets.unsqueezed(Widgets.label(each.kind(), "muted")),
                    file,
                    Widgets.unsqueezed(Widgets.label(each.size())),
                    Widgets.unsqueezed(Widgets.label(each.date(), "muted")),
                    Widgets.styled(
                            Widgets.unsqueezed(Widgets.link(tr("Take back"), () -> takeBack(each))), "take-back"));
        }
    }

    private void takeBack(ImportRow imported) {
        String effect = imported.size() + ". " + imported.takeBackWarning();
        if (session.dialogs().confirm(tr("Take back {0}?", Wording.quoted(imported.name())), effect, tr("Take back"))) {
            session.runSlowEdit(
                    imported.takeBack(), () -> session.announce(tr("Took back {0}.", Wording.quoted(imported.name()))));
        }
    }

    private void useBuiltIn(boolean used) {
        session.runSlowEdit(
                () -> session.project().supplements().useBuiltInDictionary(used),
                () -> session.announce(
                        used ? tr("The built-in dictionary is on.") : tr("The built-in dictionary is off.")));
    }

    private void rename() {
        session.dialogs()
                .askText(tr("What should the project be called?"), name.getText())
                .map(typed -> TextLines.clean(typed).strip())
                .filter(typed -> !typed.isEmpty())
                .ifPresent(typed -> session.runSlowEdit(() -> session.project().rename(typed), () -> {
                    refresh();
                    onRenamed.run();
                }));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InProject();
    }

    @Override
    public void enter(Location place) {
        inView = true;
        refresh();
        root.requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        work.cancel();
        growth.stop();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(rename, share, merge);
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of();
    }
}
