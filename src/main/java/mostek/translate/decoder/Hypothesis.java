package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.translate.grammar.TargetSide;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.TargetModel;
import org.jspecify.annotations.Nullable;

/**
 * One translation of a span: a rule, and the hypotheses in its slots. It stores no words, only the language-model codes
 * of its first two and last two.
 */
final class Hypothesis {
    final int start;
    final int end;

    /** The rule that was applied, or null for a prefix of the sentence, whose parts are only concatenated. */
    final @Nullable TranslationOption option;

    /** The anchor that found the rule, if the rule came from the pairs. */
    final @Nullable AnchorMatch anchor;

    /** The fillers of the slots, in source order. */
    final List<Hypothesis> parts;

    /** The log odds that its parts change places, if they do. */
    final float orderOdds;

    // The rest is filled in by RuleMerger, and never changes afterwards.
    String label = "";
    float score;

    /** The number of words that the language model sees. */
    int size;

    int first = TargetModel.NO_WORD;
    int second = TargetModel.NO_WORD;
    int beforeLast = TargetModel.NO_WORD;
    int last = TargetModel.NO_WORD;

    /** The language model's estimate for the first two words, which is taken back once the words before them are known. */
    float boundaryEstimate;

    /** A polynomial hash of its words, and the power of the hash's base for their number. */
    long wordsHash;

    long power = 1;
    long requirementsHash;

    Hypothesis(
            int start,
            int end,
            @Nullable TranslationOption option,
            @Nullable AnchorMatch anchor,
            List<Hypothesis> parts,
            float orderOdds) {
        this.start = start;
        this.end = end;
        this.option = option;
        this.anchor = anchor;
        this.parts = parts;
        this.orderOdds = orderOdds;
    }

    /** A hash of the words and case requirements. The generator makes the same sentence of hypotheses with equal signatures. */
    long signature() {
        return wordsHash + requirementsHash;
    }

    /** The words in target order, without the grammatical words that the generator makes itself. */
    List<RuleWord> words() {
        List<RuleWord> words = spelledWords();
        words.removeIf(word -> word.has(RuleWord.GRAMMATICAL));
        return words;
    }

    /** All words of its rules in target order, the grammatical ones included. */
    List<RuleWord> spelledWords() {
        List<RuleWord> words = new ArrayList<>(size + 2);
        addWords(words);
        return words;
    }

    private void addWords(List<RuleWord> words) {
        if (option == null) {
            parts.forEach(part -> part.addWords(words));
            return;
        }
        TargetSide output = option.output();
        for (int symbol = 0; symbol < output.size(); symbol++) {
            if (output.slotAt(symbol) >= 0) {
                parts.get(output.slotAt(symbol)).addWords(words);
            } else {
                words.add(output.wordAt(symbol));
            }
        }
    }

    /** This hypothesis and all below it, parts first. */
    List<Hypothesis> bottomUp() {
        List<Hypothesis> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Hypothesis> all) {
        for (Hypothesis part : parts) {
            part.collect(all);
        }
        all.add(this);
    }

    /** The positions of the source words that its own rule takes. */
    BitSet ownWords() {
        BitSet own = new BitSet();
        own.set(start, end);
        parts.forEach(part -> own.clear(part.start, part.end));
        return own;
    }
}
