package mostek.project;

import java.util.Optional;
import mostek.project.contents.AnnotatedPair;

/** Keeps something that is derived from a project in step with it. It is called while no other edit can be made. */
public interface ProjectFollower {
    /** Reports a changed pair. {@code before} is empty for an added pair, and {@code after} for a removed one. */
    void pairChanged(int id, Optional<AnnotatedPair> before, Optional<AnnotatedPair> after);

    void supplementsChanged();

    void closing();
}
