package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/** A translation while its clauses are built, beside its source. It records what each construction changes. */
final class Row {
    final List<SourceWord> source;
    final Synthesis synthesis;
    final Lexicon lexicon;
    final ClauseGrammar.Context context;
    final List<Cell> cells = new ArrayList<>();
    int faults;

    private final List<ClauseGrammar.Change> changes = new ArrayList<>();

    Row(List<ClauseGrammar.Placed> words, ClauseGrammar.Context context, Synthesis synthesis, Lexicon lexicon) {
        this.context = context;
        this.synthesis = synthesis;
        this.lexicon = lexicon;
        source = context.source();
        words.forEach(each -> cells.add(new Cell(each.word(), each.origin(), each.index(), each.settled())));
    }

    ClauseGrammar.Built built() {
        return new ClauseGrammar.Built(
                cells.stream()
                        .map(cell -> new ClauseGrammar.Placed(cell.word, cell.origin, cell.index, cell.settled))
                        .toList(),
                changes,
                faults);
    }

    private List<String> forms() {
        List<String> forms = new ArrayList<>(cells.size());
        cells.forEach(cell -> forms.add(cell.word.form));
        return forms;
    }

    /** Does the work unless the construction is rejected, and notes the words that it changed. */
    void apply(Construction construction, int word, Runnable work) {
        if (!context.allowed().test(construction)) {
            return;
        }
        List<String> before = forms();
        work.run();
        ClauseGrammar.Change.between(construction, word, before, forms()).ifPresent(changes::add);
    }

    Cue cue(int word) {
        return source.get(word).cue();
    }

    List<Cell> from(int word) {
        List<Cell> found = new ArrayList<>(2);
        for (Cell cell : cells) {
            if (cell.origin == word && word >= 0) {
                found.add(cell);
            }
        }
        return found;
    }

    IntStream dependents(int head, String relation) {
        return IntStream.range(0, source.size())
                .filter(word -> source.get(word).head() == head
                        && source.get(word).relation().startsWith(relation));
    }

    /** -1 for none. */
    int dependent(int head, String relation) {
        for (int word = 0; word < source.size(); word++) {
            if (source.get(word).head() == head && source.get(word).relation().startsWith(relation)) {
                return word;
            }
        }
        return -1;
    }

    boolean isUnder(int word, int head) {
        int at = word;
        while (at >= 0 && at != head) {
            at = source.get(at).head();
        }
        return at == head;
    }

    /** The main verb of the clause that a word is in, or -1. */
    int clauseOf(int word) {
        int at = source.get(word).head();
        while (at >= 0 && !cue(at).headsClause()) {
            at = source.get(at).head();
        }
        return at;
    }

    /** A verb that is joined to another may have that one's subject. */
    int subjectOf(int verb) {
        int own = dependent(verb, "nsubj");
        return own < 0 && source.get(verb).is("conj") && source.get(verb).head() >= 0
                ? subjectOf(source.get(verb).head())
                : own;
    }

    /** Where the words of a phrase begin, after the marks and conjunctions that join it to the rest. */
    int startOf(int head) {
        return IntStream.range(0, cells.size())
                .filter(at -> cells.get(at).origin >= 0
                        && isUnder(cells.get(at).origin, head)
                        && !cells.get(at).is(",")
                        && !(source.get(cells.get(at).origin).head() == head
                                && matches(source.get(cells.get(at).origin).relation(), "cc|punct")))
                .findFirst()
                .orElseGet(() -> placeFor(head));
    }

    /** Where a source word's translation would stand. */
    int placeFor(int word) {
        return IntStream.range(0, cells.size())
                .filter(at -> cells.get(at).origin > word)
                .findFirst()
                .orElse(cells.size());
    }

    Optional<Cell> at(int position) {
        return position >= 0 && position < cells.size() ? Optional.of(cells.get(position)) : Optional.empty();
    }

    Optional<Cell> before(Cell cell) {
        return at(cells.indexOf(cell) - 1);
    }

    Optional<Cell> after(Cell cell) {
        return cells.contains(cell) ? at(cells.indexOf(cell) + 1) : Optional.empty();
    }

    Cell insert(int position, Word word, int origin) {
        Cell cell = new Cell(word, origin, -1 - changes.size(), false);
        cells.add(position, cell);
        return cell;
    }

    Cell insertBefore(Cell next, Word word, int origin) {
        return insert(cells.indexOf(next), word, origin);
    }

    void remove(Cell cell) {
        if (!cell.settled) {
            cells.remove(cell);
        }
    }

    void moveBefore(Cell cell, Cell next) {
        if (!cell.equals(next) && cells.remove(cell)) {
            cells.add(cells.indexOf(next), cell);
        }
    }

    void moveAfter(Cell cell, Cell previous) {
        if (!cell.equals(previous) && cells.remove(cell)) {
            cells.add(cells.indexOf(previous) + 1, cell);
        }
    }

    Word word(String form, String tag) {
        return tag.equals("PUNCT") ? synthesis.fixed(form, tag) : synthesis.listed(form, tag);
    }

    Optional<Word> form(String lemma, String kind, Inflection wanted) {
        return synthesis.form(lemma, kind, wanted, "", "");
    }

    boolean lists(String name, String word) {
        return lexicon.list(name).contains(word);
    }
}
