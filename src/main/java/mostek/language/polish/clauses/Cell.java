package mostek.language.polish.clauses;

import java.util.List;
import java.util.Optional;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** One place in the row, whose word may change. */
final class Cell {
    final int origin;
    final int index;
    final boolean settled;
    Word word;

    Cell(Word word, int origin, int index, boolean settled) {
        this.word = word;
        this.origin = origin;
        this.index = index;
        this.settled = settled;
    }

    String lemma() {
        return word.lemma();
    }

    String kind() {
        return word.reading.kind();
    }

    boolean is(String form) {
        return word.form.equals(form);
    }

    boolean hasLemma(String... lemmas) {
        return List.of(lemmas).contains(word.lemma());
    }

    boolean isMark() {
        return !Capitals.beginsSentence(word.form);
    }

    void set(Word other) {
        word = settled ? word : other;
    }

    void set(Optional<Word> other) {
        other.ifPresent(this::set);
    }
}
