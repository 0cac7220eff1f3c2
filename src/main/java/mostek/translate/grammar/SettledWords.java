package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.BitSet;
import java.util.List;
import mostek.corpus.Link;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cut;
import mostek.translate.model.Example;

/**
 * Finds the words of an excerpt that can keep the exact form that they have in the pair. A word is settled if all that
 * determines its form, such as its head, subject or preposition, is in the rule too and is the same in the sentence.
 */
final class SettledWords {
    private static final String DECIDING = "nsubj|case|nummod|mark|aux|aux:pass|aux:modal|advmod:neg|expl:pv";

    private final Example example;
    private final Cut cut;
    private final int[] positions;
    private final List<SourceWord> sentence;
    private final boolean isNear;

    /** The settled words, by their source positions in the example. */
    private final BitSet settled = new BitSet();

    private int[] served = new int[0];

    /** Whether every word of the rule is settled, not counting feature words such as articles. */
    final boolean all;

    /** {@code positions} are those of {@link PairExcerpt#positions}. */
    SettledWords(Example example, Cut cut, int[] positions, SentenceContext context) {
        this.example = example;
        this.cut = cut;
        this.positions = positions;
        sentence = context.sentence;
        isNear = context.similarity.nearMatch.isPresent()
                && context.similarity.nearMatch.get().pair() == example.pair;
        int count = 0;
        int words = 0;
        for (int own = cut.start(); own < cut.end() && positions.length > 1; own++) {
            if (positionOf(own) >= 0 && !example.source[own].isFeature()) {
                words++;
                count += example.source[own].is("punct")
                                || !example.source[own]
                                        .form()
                                        .equals(sentence.get(positionOf(own)).form())
                        ? 0
                        : 1;
            }
        }
        // A single word is never enough to settle anything.
        for (int own = cut.start(); own < cut.end() && count > 1; own++) {
            settled.set(own, positionOf(own) >= 0 && !example.source[own].isFeature() && isSettled(own));
        }
        all = settled.cardinality() == words;
        served = settled.isEmpty() ? served : context.grammar.hostPositions(example.target);
    }

    /** The position in the sentence that a source word of the pair matches, or -1 outside the cut and inside a slot. */
    int positionOf(int own) {
        return own < cut.start() || own >= cut.end() ? -1 : positions[own - cut.start()];
    }

    private boolean isSame(int own) {
        return positionOf(own) >= 0 && isSame(example.source[own], sentence.get(positionOf(own)));
    }

    private static boolean isSame(SourceWord pairWord, SourceWord inputWord) {
        return pairWord.form().equals(inputWord.form())
                && pairWord.relation().equals(inputWord.relation())
                && pairWord.morph().equals(inputWord.morph());
    }

    private boolean isSettled(int own) {
        if (!isSame(own)) {
            return false;
        }
        SourceWord pairWord = example.source[own];
        int position = positionOf(own);
        int deciding = 0;
        boolean hasPreposition = false;
        for (int other = 0; other < example.source.length; other++) {
            if (example.source[other].head() == own && matches(example.source[other].relation(), DECIDING)) {
                if (!isSame(other)) {
                    return false;
                }
                deciding++;
                hasPreposition |= example.source[other].is("case");
            }
        }
        for (SourceWord other : sentence) {
            deciding -= other.head() == position && matches(other.relation(), DECIDING) ? 1 : 0;
        }
        boolean standsAlone = pairWord.head() < 0
                || hasPreposition
                || (pairWord.morph().headsClause() && !matches(pairWord.relation(), "conj|xcomp|acl:relcl"));
        int head = sentence.get(position).head();
        if (deciding != 0 || standsAlone || head < 0) {
            return deciding == 0 && standsAlone;
        }
        // In a near match, an identical verb outside the rule also settles its dependents, except a predicate.
        return positionOf(pairWord.head()) == head
                ? isSettled(pairWord.head())
                : isNear
                        && !pairWord.is("pred")
                        && positionOf(pairWord.head()) < 0
                        && isSame(example.source[pairWord.head()], sentence.get(head))
                        && example.source[pairWord.head()].morph().headsClause();
    }

    boolean has(int sourceWord) {
        return sourceWord >= 0 && settled.get(sourceWord);
    }

    /** For a generated function word such as "nie", the settled source word whose translation it belongs to; else -1. */
    int ownerOf(int target) {
        int verb = target >= 0 && target < served.length && example.isGrammatical(target) ? served[target] : -1;
        boolean isInRule =
                verb != target && verb >= cut.targetStart() && verb < cut.targetEnd() && cut.slotOfTarget(verb) < 0;
        if (!isInRule) {
            return -1;
        }
        for (Link link : example.links) {
            if (link.target() == verb && has(link.source())) {
                return link.source();
            }
        }
        return all && !example.isTargetLinked(verb) ? first() : -1;
    }

    /**
     * Unsettles each verb with an auxiliary outside {@code start} to {@code end} or in a slot, so that the generator
     * rebuilds it.
     */
    void keepWithin(int start, int end) {
        for (int at = 0; at < served.length; at++) {
            if ((at < start || at >= end || cut.slotOfTarget(at) >= 0) && ownerOf(at) >= 0) {
                settled.clear(ownerOf(at));
            }
        }
    }

    int first() {
        return settled.nextSetBit(0);
    }
}
