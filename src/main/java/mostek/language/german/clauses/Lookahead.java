package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.Set;
import java.util.stream.IntStream;

/** Looks ahead to the end of a segment, the span between two commas, where a subordinate clause has its verb. */
final class Lookahead {

    static final Set<String> JOINERS =
            Set.of("und", "oder", "aber", "sondern", "sowie", "denn", "bzw.", "beziehungsweise", "und/oder");

    private final WordWindow words;
    private final NounPhrases nouns;

    Lookahead(WordWindow words, NounPhrases nouns) {
        this.words = words;
        this.nouns = nouns;
    }

    static boolean endsSegment(ClauseWord word) {
        return matches(word.form, "[,;:.!?)]") || word.isDash();
    }

    private int endOfSegment(int from) {
        int at = from;
        boolean inBrackets = false;
        while (at < words.end() && (inBrackets || !endsSegment(words.get(at)))) {
            inBrackets = words.get(at).form.equals("(")
                    || (inBrackets && !words.get(at).form.equals(")"));
            at++;
        }
        return at;
    }

    /** Whether a finite verb closes the segment, or a part of it before "und". */
    boolean isVerbFinal(int from) {
        int last = endOfSegment(from);
        for (int at = from + 1; at < last; at++) {
            ClauseWord word = words.get(at);
            if (word.canBeVerb()
                    && (word.parsedAs("VERB", "AUX") || at + 1 == last)
                    && !words.get(at - 1).form.equals("zu")) {
                boolean closes = at + 1 == last
                        || words.get(at + 1).is(JOINERS)
                        || matches(words.get(at + 1).form, "als|wie|zu|\\(");
                if (closes
                        ? word.can("fin")
                        : !words.get(at + 1).canBeVerb() && word.can("fin") && !word.can("inf", "participle")) {
                    return closes;
                }
            }
        }
        return false;
    }

    /** Whether an infinitive closes the segment, and no comma follows. */
    boolean endsWithInfinitive(int from) {
        int last = endOfSegment(from);
        return words.holds(last - 1, word -> word.can("inf")) && !words.holds(last, word -> word.form.equals(","));
    }

    boolean isZu(int at) {
        return words.holds(at, word -> word.form.equals("zu"))
                && words.holds(at + 1, word -> word.can("inf") && !word.capital)
                && nouns.at(at + 1, true).isEmpty();
    }

    boolean hasInfinitiveAhead(int from) {
        int start = from;
        int last = endOfSegment(from);
        // A list or a relative clause may stand between a word such as "um" and its infinitive.
        while (words.holds(last, word -> word.form.equals(","))
                && ((start > from
                                && (words.holds(start, word -> word.can("rel"))
                                        || words.holds(
                                                start + 1,
                                                word -> word.can("rel")
                                                        && words.holds(word.at - 1, before -> before.can("prep")))))
                        || IntStream.range(start, last)
                                .noneMatch(at -> words.get(at).parsedAs("VERB", "AUX")
                                        && (!words.get(at).can("inf") || isZu(at - 1))))) {
            start = last + 1;
            last = endOfSegment(start);
        }
        return IntStream.range(start, last)
                .anyMatch(at -> isZu(at) || words.get(at).can("zuinf"));
    }
}
