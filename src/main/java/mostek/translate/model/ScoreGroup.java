package mostek.translate.model;

import static mostek.corpus.Texts.tr;

import java.util.EnumMap;
import java.util.Map;

/** The features of a score, gathered under plain names. */
public enum ScoreGroup {
    RULES,
    WORDS,
    PREPOSITIONS,
    ENDINGS,
    FLUENCY,
    LENGTH,
    ORDER,
    GUESSES,
    DECISIONS,
    PAIR;

    public static ScoreGroup of(ScoreFeature feature) {
        return switch (feature) {
            case RULE_FORWARD,
                    RULE_FORWARD_EXACT,
                    RULE_FORWARD_CONTEXT,
                    RULE_FORWARD_STRUCTURE,
                    MISFIT,
                    RULE_FORWARD_TOPIC,
                    LOOSE,
                    RECAST,
                    RULE_BACKWARD,
                    RARE,
                    RULES,
                    SLOTS,
                    WORD_GROUPS,
                    ATTACHED -> RULES;
            case LEXICAL_FORWARD, LEXICAL_BACKWARD, LISTED, UNLISTED, OPPOSITES -> WORDS;
            case FORMS, SETTLED, CASE_MODEL, FAULTS -> ENDINGS;
            case FRAME, FRAME_HEAD, FRAME_FILLER, FRAME_TARGET, FRAME_LISTED, FRAMES, BARE_CASES -> PREPOSITIONS;
            case LANGUAGE_MODEL, LEMMA_MODEL, TAG_MODEL -> FLUENCY;
            case WORDS, CONTENT_WORDS, DISCARDS, LOST, VERBLESS, ADDED, CAUTIONS -> LENGTH;
            case ORDER, SWAPS, UNGRAMMATICAL -> ORDER;
            case DICTIONARY, BUILT_IN, WORD_RULE, BYPASSED, COMPOUNDS, RELATIVES, NAMES, UNKNOWN -> GUESSES;
            case APPROVED, PREFERRED -> DECISIONS;
            case NEAR_WORDS -> PAIR;
        };
    }

    public static Map<ScoreGroup, Float> sum(Map<ScoreFeature, Float> parts) {
        Map<ScoreGroup, Float> sums = new EnumMap<>(ScoreGroup.class);
        parts.forEach((feature, value) -> sums.merge(of(feature), value, Float::sum));
        return sums;
    }

    public String title() {
        return switch (this) {
            case RULES -> tr("how common the rules are");
            case WORDS -> tr("choice of words");
            case PREPOSITIONS -> tr("prepositions");
            case ENDINGS -> tr("endings");
            case FLUENCY -> tr("fluency");
            case LENGTH -> tr("words kept or left out");
            case ORDER -> tr("word order");
            case GUESSES -> tr("dictionary and guesses");
            case DECISIONS -> tr("your decisions");
            case PAIR -> tr("a pair is nearly the same");
        };
    }
}
