package mostek.ui.common;

import java.util.Optional;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import mostek.project.Project;
import mostek.project.Team;

/** Asks for a person's name when their first work is about to be saved. */
public final class AnnotatorNamePrompt {
    private final Session session;
    private final StringProperty remembered = new SimpleStringProperty("");
    private boolean due;

    AnnotatorNamePrompt(Session session) {
        this.session = session;
    }

    /** The name that this computer knows, or none. */
    public StringProperty remembered() {
        return remembered;
    }

    /** A known name is taken at once, unless that would hide work that has no name and may be this person's. */
    public void askWhenItMatters() {
        Set<String> names = session.project().annotators();
        String known = session.project().annotatorNamed(remembered.get()).orElse(remembered.get());
        due = known.isEmpty() || (names.contains(Project.DEFAULT_ANNOTATOR) && !names.contains(known));
        session.annotator().set(due ? session.annotator().get() : known);
        sign();
    }

    /** Someone has said whose work this is, so the question is not asked. */
    public void settle() {
        due = false;
        sign();
    }

    /** The person then works under the name that they give. */
    public void askIfDue() {
        if (!due) {
            return;
        }
        due = false;
        Team team = new Team(session.project());
        int unnamed = (int) session.project().pairs().stream()
                .filter(pair -> pair.work().containsKey(Project.DEFAULT_ANNOTATOR))
                .count();
        Optional<Dialogs.Introduction> answer = session.dialogs().askName(remembered.get(), unnamed);
        answer.ifPresent(given -> {
            remembered.set(given.name());
            if (given.ownsUnnamed()) {
                session.project().edit(team.renaming(Project.DEFAULT_ANNOTATOR, given.name()));
            }
        });
        // Whoever gives no name must not write under the colleague's whose work they were looking at.
        session.annotator().set(answer.map(given -> team.spelled(given.name())).orElse(Project.DEFAULT_ANNOTATOR));
        sign();
    }

    /** Until the person has said who they are, their notes must not pass for those of a colleague whose links they see. */
    void sign() {
        session.project()
                .signAs(due ? Project.DEFAULT_ANNOTATOR : session.annotator().get());
    }
}
