package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.corpus.Span;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.TargetSide;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TargetModel;
import org.jspecify.annotations.Nullable;

/** Merges a rule with the fillers of its slots, and scores the result. It is not thread-safe. */
final class RuleMerger {
    private static final long BASE = 0x9E3779B97F4A7C15L;
    private static final int CACHE_BITS = 11;

    /** The traits that change what the generator makes of a word, and so enter its hash. */
    private static final int HASHED_TRAITS = RuleWord.OWN_NUMBER
            | RuleWord.REFLEXIVE
            | RuleWord.OPPOSITE
            | RuleWord.WITH_BE
            | RuleWord.WITH_BECOME
            | RuleWord.LASTING;

    private final FeatureWeights weights;
    private final TargetModel text;
    private final boolean usesModel;
    private final int length;
    private final float lexemeWeight;
    private final float classWeight;
    private final float orderWeight;
    private final long[] cachedTrigrams = new long[1 << CACHE_BITS];
    private final float[] cachedScores = new float[1 << CACHE_BITS];
    private final Map<TranslationOption, Scored> joins = new HashMap<>();

    /** A rule with its weighted score, and with the codes and hashes of its words computed in advance. */
    static final class Scored {
        final TranslationOption option;
        final float score;

        /** For each output symbol, the language model's code of the word, or {@code -slot - 1} for a slot. */
        private final int[] codes;

        private final long[] hashes;
        private final int size;
        private final long requirementsHash;

        /** The score plus the language model's score for the rule's own words. It orders the rules for cube pruning. */
        private float estimate;

        private Scored(TranslationOption option, float score, TargetModel text) {
            this.option = option;
            this.score = score;
            TargetSide output = option.output();
            codes = new int[output.size()];
            hashes = new long[output.size()];
            int count = 0;
            for (int symbol = 0; symbol < output.size(); symbol++) {
                if (output.slotAt(symbol) >= 0) {
                    codes[count++] = -output.slotAt(symbol) - 1;
                } else if (!output.wordAt(symbol).has(RuleWord.GRAMMATICAL | RuleWord.BOUND)) {
                    hashes[count] = hashOf(output.wordAt(symbol));
                    codes[count++] = text.codeOf(output.wordAt(symbol).word());
                }
            }
            size = count;
            long requirements = 0;
            for (CaseRequirement requirement : output.requirements) {
                Government asked = requirement.government();
                requirements += mixed((asked.preposition().hashCode() * 31L
                                        + asked.grammaticalCase().hashCode())
                                * 128
                        + requirement.filler());
            }
            requirementsHash = requirements;
        }
    }

    RuleMerger(DecoderSetup setup, int length) {
        this.length = length;
        weights = setup.weights();
        text = setup.model().languageModel();
        usesModel = setup.uses(EnginePart.LANGUAGE_MODEL);
        // Forms are not known in the chart, so lexemes and word classes stand in for them.
        lexemeWeight = weights.of(ScoreFeature.LEMMA_MODEL) + weights.of(ScoreFeature.LANGUAGE_MODEL);
        classWeight = weights.of(ScoreFeature.TAG_MODEL) + weights.of(ScoreFeature.CASE_MODEL);
        orderWeight = weights.of(ScoreFeature.ORDER);
    }

    private static long mixed(long value) {
        long spread = (value + 1) * BASE;
        return (spread ^ (spread >>> 29)) * BASE;
    }

    private static long hashOf(RuleWord given) {
        Word word = given.word();
        boolean isModel = given.has(RuleWord.SAME_USE) && word.isVerbal();
        long spelling = !word.inflects || given.has(RuleWord.VERBATIM)
                ? word.form.hashCode()
                : word.lemma().hashCode();
        long kind = isModel || !word.isVerb() ? word.reading.kind().hashCode() : 0;
        return mixed(((spelling * 31 + kind) * 8192 + (given.traits() & HASHED_TRAITS)) * 128 + given.origin());
    }

    Scored scored(TranslationOption option) {
        return new Scored(option, weights.score(option.features()), text);
    }

    /** Like {@link #scored}, but cached, as many cells use the same glue rule. */
    Scored scoredJoin(TranslationOption option) {
        return joins.computeIfAbsent(option, this::scored);
    }

    List<Scored> bestFirst(List<TranslationOption> options) {
        List<Scored> ranked = new ArrayList<>(options.size());
        for (TranslationOption option : options) {
            Scored rule = scored(option);
            rule.estimate = rule.score;
            int beforeLast = TargetModel.NO_WORD;
            int last = TargetModel.NO_WORD;
            for (int at = 0; at < rule.size && options.size() > 1; at++) {
                int code = rule.codes[at];
                rule.estimate += code < 0 ? 0 : languageModelScore(beforeLast, last, code);
                beforeLast = code < 0 ? TargetModel.NO_WORD : last;
                last = code < 0 ? TargetModel.NO_WORD : code;
            }
            ranked.add(rule);
        }
        ranked.sort((one, other) -> Float.compare(other.estimate, one.estimate));
        return ranked;
    }

    Hypothesis merge(Span stretch, Scored rule, @Nullable AnchorMatch anchor, List<Hypothesis> parts, float orderOdds) {
        Hypothesis made = new Hypothesis(stretch.start(), stretch.end(), rule.option, anchor, parts, orderOdds);
        made.label = rule.option.label();
        made.score = rule.score + orderWeight * orderOdds;
        made.requirementsHash = rule.requirementsHash;
        for (int at = 0; at < rule.size; at++) {
            if (rule.codes[at] < 0) {
                append(made, parts.get(-rule.codes[at] - 1));
            } else {
                append(made, rule.codes[at]);
                made.wordsHash = made.wordsHash * BASE + rule.hashes[at];
                made.power *= BASE;
            }
        }
        return made;
    }

    /** The empty prefix, with which every sentence begins. */
    Hypothesis emptyPrefix() {
        Hypothesis empty = new Hypothesis(0, 0, null, null, List.of(), 0);
        empty.beforeLast = TargetModel.START;
        empty.last = TargetModel.START;
        return empty;
    }

    /** Extends a prefix of the sentence by one node. */
    Hypothesis extend(Hypothesis prefix, Hypothesis piece) {
        Hypothesis made = new Hypothesis(0, piece.end, null, null, List.of(prefix, piece), 0);
        made.score = prefix.score;
        made.size = prefix.size;
        made.beforeLast = prefix.beforeLast;
        made.last = prefix.last;
        made.wordsHash = prefix.wordsHash;
        made.requirementsHash = prefix.requirementsHash;
        append(made, piece);
        made.score += piece.end == length ? languageModelScore(made.beforeLast, made.last, TargetModel.END) : 0;
        return made;
    }

    private void append(Hypothesis made, int word) {
        float score = languageModelScore(made.beforeLast, made.last, word);
        made.score += score;
        made.boundaryEstimate += made.size < 2 ? score : 0;
        made.first = made.size == 0 ? word : made.first;
        made.second = made.size == 1 ? word : made.second;
        made.beforeLast = made.last;
        made.last = word;
        made.size++;
    }

    private void append(Hypothesis made, Hypothesis part) {
        made.score += part.score - part.boundaryEstimate;
        if (part.size > 0) {
            append(made, part.first);
        }
        if (part.size > 1) {
            append(made, part.second);
            made.size += part.size - 2;
            made.beforeLast = part.beforeLast;
            made.last = part.last;
        }
        made.wordsHash = made.wordsHash * part.power + part.wordsHash;
        made.power *= part.power;
        made.requirementsHash += part.requirementsHash;
    }

    private float languageModelScore(int first, int second, int word) {
        if (!usesModel) {
            return 0;
        }
        long trigram = mixed(mixed(((long) first << Integer.SIZE) + second) + word);
        int slot = (int) (trigram >>> (Long.SIZE - CACHE_BITS));
        if (cachedTrigrams[slot] != trigram) {
            cachedTrigrams[slot] = trigram;
            cachedScores[slot] =
                    lexemeWeight * text.ofLexeme(first, second, word) + classWeight * text.ofClass(first, second, word);
        }
        return cachedScores[slot];
    }
}
