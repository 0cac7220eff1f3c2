package mostek.project;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import mostek.project.contents.Edit;

/** The edits that can be undone and redone. Any thread may look at it. */
public final class UndoHistory {
    private final Deque<Edit> done = new ConcurrentLinkedDeque<>();
    private final Deque<Edit> undone = new ConcurrentLinkedDeque<>();

    UndoHistory() {}

    void add(Edit edit) {
        done.push(edit);
        undone.clear();
    }

    public Optional<Edit> nextUndo() {
        return Optional.ofNullable(done.peek());
    }

    public Optional<Edit> nextRedo() {
        return Optional.ofNullable(undone.peek());
    }

    void markUndone() {
        undone.push(done.pop());
    }

    void markRedone() {
        done.push(undone.pop());
    }

    /** Forgets all edits, so that the import that created a project cannot be undone. */
    public void clear() {
        done.clear();
        undone.clear();
    }
}
