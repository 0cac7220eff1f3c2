package mostek.ui.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.project.contents.Edit;
import mostek.project.links.LinkQueue;

/** The state of the "Links to check" screen: the listed questions, and which of them is chosen. */
final class LinkQueueViewModel {
    private static final int MOST_SHOWN = 500;

    private List<LinkQueue.Question> questions = List.of();
    private int row;

    /** The ids of the pairs that the latest undo or redo changed. The next update chooses their question. */
    private Set<Integer> undonePairs = Set.of();

    List<LinkQueue.Question> questions() {
        return questions;
    }

    /** The row of the chosen question, or -1 in an empty list. */
    int row() {
        return Math.min(row, questions.size() - 1);
    }

    Optional<LinkQueue.Question> chosen() {
        return questions.isEmpty() ? Optional.empty() : Optional.of(questions.get(row()));
    }

    void choose(int newRow) {
        row = Math.max(0, newRow);
    }

    void replayed(Edit edit) {
        undonePairs = edit.pairIds();
    }

    /**
     * Takes a new list of questions. The chosen question keeps its row, so that a key press never answers another one by
     * surprise. After an undo, the question whose answer was undone takes that row.
     */
    void update(List<LinkQueue.Question> all) {
        Optional<List<Object>> chosenKey = chosen().map(LinkQueue.Question::key);
        List<LinkQueue.Question> ordered = new ArrayList<>(all);
        choose(row());
        all.stream()
                .filter(each -> each.occurrences().stream()
                        .anyMatch(place -> undonePairs.contains(place.pair().id())))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> chosenKey.equals(Optional.of(each.key())))
                        .findFirst())
                .ifPresent(question -> {
                    ordered.remove(question);
                    ordered.add(Math.min(row, ordered.size()), question);
                });
        undonePairs = Set.of();
        questions = List.copyOf(ordered.subList(0, Math.min(ordered.size(), MOST_SHOWN)));
    }

    /** Removes the answered question at once. The next update brings it back if some of its occurrences were not ticked. */
    void dropChosen() {
        Optional<LinkQueue.Question> answered = chosen();
        questions = questions.stream()
                .filter(each -> !answered.equals(Optional.of(each)))
                .toList();
    }
}
