package mostek.ui.words;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.corpus.TextQuery;
import mostek.project.contents.Edit;
import mostek.project.words.WordRow;
import mostek.project.words.WordRows;

/** The state of the list of words: its order and search, the chosen word, and which one comes next. */
final class WordsViewModel {
    /** While a new list is loading, the top row is chosen afresh for at most this many updates. */
    private static final int FIRST_UPDATES = 4;

    private final Set<String> visited = new HashSet<>();
    private List<WordRow> all = List.of();
    private List<WordRow> shown = List.of();
    private WordRows.Order order = WordRows.Order.GAIN;
    private TextQuery search = TextQuery.NONE;
    private String chosen = "";
    private String answeredLast = "";
    private int updatesToFollow = FIRST_UPDATES;

    /** A word whose answer was undone, and which is chosen as soon as the list has it. */
    private Optional<String> undoneWord = Optional.empty();

    void clear() {
        updatesToFollow = FIRST_UPDATES;
        show(List.of());
    }

    /** Once the user has pressed a key or clicked, the choice no longer follows the top row. */
    void stopFollowingTopRow() {
        updatesToFollow = 0;
    }

    /** Notes the word whose answer was undone or redone, so that the next update chooses it. */
    void replayed(Edit edit) {
        edit.itemChange()
                .flatMap(change -> change
                        .after()
                        .reviews()
                        .changedSince(change.before().reviews())
                        .stream()
                        .findFirst())
                .ifPresent(rule -> undoneWord = Optional.of(rule.input().get(0).text()));
    }

    void update(WordFeed.Rows found) {
        show(found.rows());
        if (updatesToFollow > 0) {
            updatesToFollow = found.left() == 0 ? 0 : updatesToFollow - 1;
            arrange(order, search);
        }
        undoneWord
                .filter(word -> shown.stream().anyMatch(row -> row.word().equals(word)))
                .ifPresent(this::pick);
        undoneWord = undoneWord.filter(any -> found.left() > 0);
    }

    /** Chooses a word as a click does, which overrides a pending jump to an undone word. */
    void pick(String word) {
        undoneWord = Optional.empty();
        choose(word);
    }

    /** The status line under the list. {@code ofDocument} says whether the user has asked for the document's words. */
    String summary(WordFeed.Rows found, boolean ofDocument) {
        String text = found.document()
                .filter(any -> ofDocument)
                .map(document -> String.valueOf(document.file().getFileName()))
                .orElse(found.lacksRareWords() ? tr("The project's commoner words") : tr("The project's sentences"));
        String counts = tr(
                "{0} {0|word|words}, {1} doubtful, {2} answered",
                all.size(),
                all.stream().filter(WordRow::isDoubtful).count(),
                all.stream().filter(WordRow::isAnswered).count());
        return text
                + tr(": {0}", counts)
                + (found.left() == 0 ? "" : " · " + tr("translating {0}", found.left()) + "…");
    }

    /** Sorts and filters new rows. The chosen word keeps its row, so that a key press never answers another word by surprise. */
    private void show(List<WordRow> rows) {
        // The word that was answered last is about to move to the end, so it does not count as a row above.
        int index = chosen().map(row -> shown.subList(0, shown.indexOf(row)))
                .map(above -> (int) above.stream()
                        .filter(row -> !answeredLast.equals(row.word()))
                        .count())
                .orElse(-1);
        all = rows;
        shown = order.sort(rows.stream()
                .filter(row -> order != WordRows.Order.INCONSISTENCY || row.dissent() > 0)
                .filter(row -> search.parts().isEmpty() || search.matches(wordsOf(row)))
                .toList());
        chosen().filter(row -> index >= 0 && !row.isAnswered()).ifPresent(row -> {
            shown = new ArrayList<>(shown);
            shown.remove(row);
            shown.add(Math.min(index, shown.size()), row);
        });
        if (chosen().isEmpty() && !shown.isEmpty()) {
            choose(shown.get(0).word());
        }
    }

    private static String wordsOf(WordRow row) {
        return " " + row.word() + " "
                + row.choices().stream()
                        .map(choice -> choice.form().text() + " ")
                        .collect(joining());
    }

    /** Applies another order or search, and chooses the top row. */
    void arrange(WordRows.Order newOrder, TextQuery newSearch) {
        order = newOrder;
        search = newSearch;
        visited.clear();
        chosen = "";
        show(all);
    }

    List<WordRow> rows() {
        return shown;
    }

    Optional<WordRow> chosen() {
        return shown.stream().filter(row -> row.word().equals(chosen)).findFirst();
    }

    private void choose(String word) {
        chosen = word;
        visited.add(word);
    }

    void step(int rows) {
        int index = chosen().map(shown::indexOf).orElse(0) + rows;
        if (index >= 0 && index < shown.size()) {
            choose(shown.get(index).word());
        }
    }

    /** Chooses the first unanswered word that has not been visited yet, or else the first one that was skipped. */
    void chooseNext() {
        answeredLast = chosen;
        List<String> open = shown.stream()
                .filter(row -> !row.isAnswered() && !row.word().equals(chosen))
                .map(WordRow::word)
                .toList();
        open.stream()
                .filter(word -> !visited.contains(word))
                .findFirst()
                .or(() -> open.stream().findFirst())
                .ifPresent(this::choose);
    }
}
