package mostek.ui.project;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import mostek.corpus.Texts;
import mostek.project.Project;
import mostek.project.Team;
import mostek.project.exchange.Importer;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** A table of each annotator's progress, with the commands that rename or remove an annotator and divide up the pairs. */
final class PeopleTable extends GridPane {
    private final Session session;
    private final Team team;

    PeopleTable(Session session) {
        this.session = session;
        team = new Team(session.project());
        setId("people");
        getStyleClass().add("page-table");
    }

    void show(List<Team.Member> members) {
        getChildren().clear();
        if (members.isEmpty()) {
            add(Widgets.paragraph(tr("Nobody has linked a pair yet."), "muted"), 0, 0);
            return;
        }
        addRow(
                0,
                Stream.of(tr("Name"), tr("Finished"), tr("Begun"), tr("Flagged"), tr("Their share"))
                        .map(title -> Widgets.unsqueezed(Widgets.label(title, "muted", "small-print")))
                        .toArray(Node[]::new));
        for (Team.Member member : members) {
            ProgressBar bar = Widgets.styled(
                    new ProgressBar(member.shareDone() / (double) Math.max(1, member.share())), Styles.SMALL);
            Label share = Widgets.unsqueezed(new Label(
                    member.share() == 0 ? "–" : tr("{0} of {1} done", member.shareDone(), member.share()),
                    member.share() == 0 ? null : bar));
            Label name = Widgets.growing(Widgets.label(member.name(), "heading", "user-text"));
            setHgrow(name, Priority.ALWAYS);
            addRow(
                    getRowCount(),
                    name,
                    number(member.done()),
                    number(member.begun()),
                    number(member.flagged()),
                    share,
                    Widgets.styled(
                            Widgets.unsqueezed(Widgets.link(tr("Rename or join…"), () -> rename(member))),
                            "rename-person"),
                    Widgets.styled(
                            Widgets.unsqueezed(Widgets.link(tr("Remove"), () -> remove(member))), "remove-person"));
        }
    }

    private static Label number(int count) {
        return Widgets.unsqueezed(Widgets.label(String.format(Texts.locale(), "%,d", count)));
    }

    private void rename(Team.Member member) {
        session.dialogs()
                .askText(tr("A new name for {0}. Someone else's name joins the two.", member.name()), member.name())
                .filter(name -> !name.isBlank() && !name.equals(member.name()))
                .ifPresent(name -> session.runSlowEdit(
                        () -> session.project().edit(team.renaming(member.name(), Importer.Options.checkedName(name))),
                        () -> {
                            if (session.annotator().get().equals(member.name())) {
                                session.annotator().set(team.canonicalName(Importer.Options.checkedName(name)));
                            }
                            if (session.namePrompt().rememberedName().get().equals(member.name())) {
                                session.namePrompt().rememberedName().set(Importer.Options.checkedName(name));
                            }
                        }));
    }

    private void remove(Team.Member member) {
        if (session.dialogs()
                .confirm(
                        tr("Remove all work of {0}?", member.name()),
                        tr(
                                "Their links, flags and notes on {0} {0|pair|pairs} go, and the pairs stay. Undo brings them back.",
                                member.done() + member.begun() + member.flagged()),
                        tr("Remove"))) {
            session.runSlowEdit(() -> session.project().edit(team.removing(member.name())), () -> {});
        }
    }

    void shareOut() {
        List<String> names = team.members().stream()
                .map(Team.Member::name)
                .filter(name -> !name.equals(Project.DEFAULT_ANNOTATOR))
                .toList();
        session.dialogs()
                .askSharing(names, team.toShare().size())
                .ifPresent(wanted -> session.runSlowEdit(
                        () -> session.project().edit(team.sharing(wanted.names(), wanted.overlapPercent())), () -> {}));
    }
}
