package mostek.ui.common;

import java.nio.file.Path;
import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.project.learning.Learning;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a project and background tasks, with no window. */
public abstract class ViewModelTestBase {
    protected final QueuedTasks tasks = new QueuedTasks();

    @TempDir
    protected Path temp;

    protected Project project;
    protected Learning learning;

    protected void open(List<AlignedPair> pairs) {
        open(Fixtures.project(temp.resolve("project"), pairs.toArray(AlignedPair[]::new)));
    }

    protected void open(Path folder) {
        project = Project.open(folder);
        learning = Fixtures.learning(project);
    }

    @AfterEach
    protected void closeProject() {
        project.close();
    }
}
