package mostek.translate.grammar;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import mostek.corpus.Span;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Review;
import mostek.rules.Rule;

/**
 * A match of a user's rule or a built-in idiom in a sentence.
 *
 * @param review the decision, with any {@link SenseLimit} removed from its rule
 * @param listed the rule as it was written
 * @param words for each input symbol, the position of its word in the sentence; -1 for a slot
 * @param slots for each slot, the positions of its filler
 * @param asWritten whether the sentence has the rule's exact word forms, in the rule's order
 */
public record RuleFit(
        Review review, Rule listed, boolean builtIn, List<Integer> words, List<BitSet> slots, boolean asWritten) {
    /** Whether the rule is a user's translation of a single word. */
    boolean isTerm() {
        return !builtIn && words.size() == 1 && !review.rule().isDiscard();
    }

    boolean isLimited() {
        return listed.input().size() > words.size();
    }

    /** The positions of the rule's own words. */
    public BitSet own() {
        BitSet own = new BitSet();
        words.stream().filter(word -> word >= 0).forEach(own::set);
        return own;
    }

    /** The positions of the rule's own words and of its fillers. */
    public BitSet all() {
        BitSet all = own();
        slots.forEach(all::or);
        return all;
    }

    /** The smallest span that covers the rule's words and fillers. */
    public Span span() {
        return spanOf(all());
    }

    /** The first of the words whose own head is not among them, or -1 if there are no words. */
    static int headOf(List<SourceWord> sentence, BitSet words) {
        return words.stream()
                .filter(at -> sentence.get(at).head() < 0
                        || !words.get(sentence.get(at).head()))
                .findFirst()
                .orElse(-1);
    }

    static Span spanOf(BitSet words) {
        return new Span(words.nextSetBit(0), words.length());
    }

    /** The spans of the fillers, from left to right. */
    public List<Span> fillers() {
        return slots.stream()
                .map(RuleFit::spanOf)
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    /** Whether both matches can be applied: they are disjoint, or one lies in a slot of the other. */
    boolean isCompatibleWith(RuleFit other) {
        return !all().intersects(other.all()) || holds(other) || other.holds(this);
    }

    private boolean holds(RuleFit inner) {
        return slots.stream().anyMatch(slot -> inner.all().stream().allMatch(slot::get));
    }
}
