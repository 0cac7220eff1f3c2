package mostek.language.german.clauses;

import java.util.List;
import java.util.function.Predicate;

/** The words of a line up to {@code end}, beyond which nothing is looked at. */
record WordWindow(List<ClauseWord> words, int end) {
    ClauseWord get(int at) {
        return words.get(at);
    }

    boolean holds(int at, Predicate<ClauseWord> test) {
        return at >= 0 && at < end && test.test(words.get(at));
    }
}
