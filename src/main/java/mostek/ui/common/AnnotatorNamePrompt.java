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
    private final StringProperty rememberedName = new SimpleStringProperty("");
    private boolean shouldAsk;

    AnnotatorNamePrompt(Session session) {
        this.session = session;
    }

    /** The user's name as this computer's settings have it, or the empty string. */
    public StringProperty rememberedName() {
        return rememberedName;
    }

    /**
     * Switches to the remembered name, or else arranges to ask at the first edit. It asks if no name is remembered, or
     * if the project has unnamed work and none under that name, since the unnamed work may be this user's.
     */
    public void askWhenItMatters() {
        Set<String> names = session.project().annotators();
        String known = session.project().annotatorNamed(rememberedName.get()).orElse(rememberedName.get());
        shouldAsk = known.isEmpty() || (names.contains(Project.DEFAULT_ANNOTATOR) && !names.contains(known));
        session.annotator().set(shouldAsk ? session.annotator().get() : known);
        updateAuthor();
    }

    /** Cancels the question, because the user has chosen an annotator. */
    public void markAnswered() {
        shouldAsk = false;
        updateAuthor();
    }

    /** Asks for the name if that is still due, and makes the answer the session's annotator. */
    public void askIfDue() {
        if (!shouldAsk) {
            return;
        }
        shouldAsk = false;
        Team team = new Team(session.project());
        int unnamed = (int) session.project().pairs().stream()
                .filter(pair -> pair.work().containsKey(Project.DEFAULT_ANNOTATOR))
                .count();
        Optional<Dialogs.NameAnswer> answer = session.dialogs().askName(rememberedName.get(), unnamed);
        answer.ifPresent(given -> {
            rememberedName.set(given.name());
            if (given.ownsUnnamed()) {
                session.project().edit(team.renaming(Project.DEFAULT_ANNOTATOR, given.name()));
            }
        });
        // A user who gives no name becomes the default annotator, and not the colleague whose work was in view.
        session.annotator()
                .set(answer.map(given -> team.canonicalName(given.name())).orElse(Project.DEFAULT_ANNOTATOR));
        updateAuthor();
    }

    /**
     * Tells the project whose name to put on the next edits. Until the user has given a name, that is the default
     * annotator, even while Align shows a colleague's links.
     */
    void updateAuthor() {
        session.project()
                .signAs(
                        shouldAsk
                                ? Project.DEFAULT_ANNOTATOR
                                : session.annotator().get());
    }
}
