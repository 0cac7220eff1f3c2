package mostek.ui.words;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.corpus.TextQuery;
import mostek.project.words.WordRow;
import mostek.project.words.WordRows;

/** The view model of the list of words: its order and search, the chosen word, and which one comes next. */
final class WordQueue {
    private final Set<String> visited = new HashSet<>();
    private List<WordRow> all = List.of();
    private List<WordRow> shown = List.of();
    private WordRows.Order order = WordRows.Order.GAIN;
    private TextQuery search = TextQuery.NONE;
    private String chosen = "";
    private String answeredLast = "";

    /** The chosen word stays chosen and keeps its place, so that a key never answers another. */
    void show(List<WordRow> rows) {
        // The row that was answered last is about to leave its place.
        int place = chosen().map(row -> shown.subList(0, shown.indexOf(row)))
                .map(above -> (int) above.stream()
                        .filter(row -> !answeredLast.equals(row.word()))
                        .count())
                .orElse(-1);
        all = rows;
        shown = order.sort(rows.stream()
                .filter(row -> order != WordRows.Order.INCONSISTENCY || row.dissent() > 0)
                .filter(row -> search.parts().isEmpty() || search.matches(wordsOf(row)))
                .toList());
        chosen().filter(row -> place >= 0 && !row.isAnswered()).ifPresent(row -> {
            shown = new ArrayList<>(shown);
            shown.remove(row);
            shown.add(Math.min(place, shown.size()), row);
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

    /** Starts from the top of the new list. */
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

    void choose(String word) {
        chosen = word;
        visited.add(word);
    }

    void step(int rows) {
        int index = chosen().map(shown::indexOf).orElse(0) + rows;
        if (index >= 0 && index < shown.size()) {
            choose(shown.get(index).word());
        }
    }

    /** To the open word that would gain most, of those not yet seen. After the last of them, to one that was passed over. */
    void goOn() {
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

    long answered() {
        return all.stream().filter(WordRow::isAnswered).count();
    }

    long doubtful() {
        return all.stream().filter(WordRow::isDoubtful).count();
    }

    int size() {
        return all.size();
    }
}
