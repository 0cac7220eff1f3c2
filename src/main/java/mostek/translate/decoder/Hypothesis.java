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
 * One translation of a stretch of the sentence: a rule, and the hypotheses in its slots. It has no words of its own,
 * only the codes of those at its edges, which are all that the language model needs of it.
 */
final class Hypothesis {
    final int start;
    final int end;

    /** None where its parts only follow each other. */
    final @Nullable TranslationOption option;

    /** The run that found the rule, if it came from the pairs. */
    final @Nullable AnchorMatch anchor;

    /** The fillers of the slots, in source order. */
    final List<Hypothesis> parts;

    /** The log odds that its parts change places, if they do. */
    final float orderOdds;

    // The rest is filled in by Merger, and never changes afterwards.
    String label = "";
    float score;

    /** The number of words that the language model sees. */
    int size;

    int first = TargetModel.NO_WORD;
    int second = TargetModel.NO_WORD;
    int beforeLast = TargetModel.NO_WORD;
    int last = TargetModel.NO_WORD;

    /** The language model's guess for the first two words, which is taken back once the words before them are known. */
    float guess;

    /** A polynomial hash of its words, and the power of the hash's base for their number. */
    long wordsHash;

    long power = 1;
    long demandsHash;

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

    /** The same for two hypotheses of which the generator makes the same. */
    long signature() {
        return wordsHash + demandsHash;
    }

    /** In target order, without those that the generator makes itself. */
    List<RuleWord> words() {
        List<RuleWord> words = spelledWords();
        words.removeIf(word -> word.has(RuleWord.GRAMMATICAL));
        return words;
    }

    /** All that its rules spell. */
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
        for (int place = 0; place < output.size(); place++) {
            if (output.slotAt(place) >= 0) {
                parts.get(output.slotAt(place)).addWords(words);
            } else {
                words.add(output.wordAt(place));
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
