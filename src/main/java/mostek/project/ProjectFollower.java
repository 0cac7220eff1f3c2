package mostek.project;

import java.util.Optional;
import mostek.project.contents.AnnotatedPair;

/** Keeps something that is derived from a project in step with it. It is called while no other edit can be made. */
public interface ProjectFollower {
    /** Either may be missing, for a pair that is added or removed. */
    void pairChanged(int id, Optional<AnnotatedPair> before, Optional<AnnotatedPair> after);

    void supplementsChanged();

    void closing();
}
