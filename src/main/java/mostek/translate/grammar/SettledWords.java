package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.BitSet;
import java.util.List;
import mostek.corpus.Link;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cut;
import mostek.translate.model.Example;

/**
 * The words of a rule whose forms the pair has settled. All that decides such a word's form, as its head, its subject
 * or its preposition, is in the rule too and is the same in the sentence. So it keeps the form that the pair has.
 */
final class SettledWords {
    private static final String DECIDING = "nsubj|case|nummod|mark|aux|aux:pass|aux:modal|advmod:neg|expl:pv";

    private final Example example;
    private final Cut cut;
    private final int[] positions;
    private final List<SourceWord> sentence;
    private final boolean isNear;

    /** By the example's source positions. */
    private final BitSet settled = new BitSet();

    private int[] served = new int[0];

    /** Whether every word of the rule that is no mere feature is settled. */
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
        served = settled.isEmpty() ? served : context.grammar.servedWords(example.target);
    }

    /** The position in the sentence that a source word of the pair matches, or -1 outside the cut and inside a slot. */
    int positionOf(int own) {
        return own < cut.start() || own >= cut.end() ? -1 : positions[own - cut.start()];
    }

    private boolean isSame(int own) {
        return positionOf(own) >= 0 && isSame(example.source[own], sentence.get(positionOf(own)));
    }

    private static boolean isSame(SourceWord then, SourceWord now) {
        return then.form().equals(now.form())
                && then.relation().equals(now.relation())
                && then.morph().equals(now.morph());
    }

    private boolean isSettled(int own) {
        if (!isSame(own)) {
            return false;
        }
        SourceWord then = example.source[own];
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
        boolean standsAlone = then.head() < 0
                || hasPreposition
                || (then.morph().headsClause() && !matches(then.relation(), "conj|xcomp|acl:relcl"));
        int head = sentence.get(position).head();
        if (deciding != 0 || standsAlone || head < 0) {
            return deciding == 0 && standsAlone;
        }
        // A pair that is nearly the sentence also speaks for a head outside the rule, but not for its subject.
        return positionOf(then.head()) == head
                ? isSettled(then.head())
                : isNear
                        && !then.is("pred")
                        && positionOf(then.head()) < 0
                        && isSame(example.source[then.head()], sentence.get(head))
                        && example.source[then.head()].morph().headsClause();
    }

    boolean has(int sourceWord) {
        return sourceWord >= 0 && settled.get(sourceWord);
    }

    /** For a word that the generator would make, such as "nie", the settled source word whose translation it serves; else -1. */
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

    /** Drops the verbs whose helpers stand beyond {@code start} or {@code end}, or in a slot. The generator makes those anew. */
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
