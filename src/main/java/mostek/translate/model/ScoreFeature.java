package mostek.translate.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The parts of a translation's score. Each has a weight, and the score is their weighted sum. */
public enum ScoreFeature {
    /** The log probability of a rule's target lemmas, given its input. */
    RULE_FORWARD,
    /** The same among the places with the very same forms. */
    RULE_FORWARD_EXACT,
    /** The same among the places with the same neighbours. */
    RULE_FORWARD_CONTEXT,
    /** The same among the places where the words have the same use in their clause. */
    RULE_FORWARD_STRUCTURE,
    /** The same among the pairs that share rare words with the sentence. */
    RULE_FORWARD_TOPIC,
    /** The share of words with no link in the pairs that teach the rule, which are then loose translations. */
    LOOSE,
    /** Words that a rule from the pairs turns into another part of speech. */
    RECAST,
    /** No place that teaches the rule has its words in this use, or a word rule gives another part of speech. */
    MISFIT,
    /** Main verbs and modals that no verb translates. */
    VERBLESS,
    /** Words with meaning that translate no source word. */
    ADDED,
    RULE_BACKWARD,
    LEXICAL_FORWARD,
    LEXICAL_BACKWARD,
    /** The log probability of the rule's forms, given its lemmas. */
    FORMS,
    /** Words that keep the form that their pair has settled. */
    SETTLED,
    /** One over the number of places that teach the rule. */
    RARE,
    RULES,
    SLOTS,
    /** The rule's output is no phrase of its tree. */
    WORD_GROUPS,
    /** Unlinked words that a rule takes along at its edges. */
    ATTACHED,
    /** A dictionary also lists what the rule gives. */
    LISTED,
    DICTIONARY,
    /** Senses of the built-in dictionary. */
    BUILT_IN,
    /** One over the number of places that teach a translation which the built-in dictionary does not bear out. */
    UNLISTED,
    /** The log probability of a word rule among its fellows. */
    WORD_RULE,
    /** How well the pairs know a word that a word rule translates. */
    BYPASSED,
    COMPOUNDS,
    RELATIVES,
    NAMES,
    UNKNOWN,
    DISCARDS,
    /** Source words that carry meaning, and are left out. */
    LOST,
    LANGUAGE_MODEL,
    LEMMA_MODEL,
    TAG_MODEL,
    WORDS,
    CONTENT_WORDS,
    /** The log odds of the reorderings, by what the pairs do with such words. */
    ORDER,
    SWAPS,
    /** Merges that no parsing rule of the grammar covers. */
    UNGRAMMATICAL,
    /** The log probability of a preposition with its case, given the source's. */
    FRAME,
    /** How much likelier the source head makes it, as a logarithm. */
    FRAME_HEAD,
    /** The same for the filler. */
    FRAME_FILLER,
    /** The same for the target head. */
    FRAME_TARGET,
    /** Prepositions that a frame of the built-in dictionary or grammar speaks for. */
    FRAME_LISTED,
    /** Prepositions that a frame decides. */
    FRAMES,
    /** Those of them that become a bare case. */
    BARE_CASES,
    /** Words that say the opposite of their source, and turn a negation round. */
    OPPOSITES,
    /** The log probability of a finished sentence's word classes and cases. */
    CASE_MODEL,
    /** Clauses that it could not build. */
    FAULTS,
    /** Words that the finished translation has lost or added. */
    CAUTIONS,
    /** Rules that a person has approved. */
    APPROVED,
    PREFERRED,
    /** Words that are translated as in a pair which is nearly the sentence. */
    NEAR_WORDS;

    /** Features of earlier releases, which a project's weights may still name, and which outputs give as zero. */
    static final List<String> RETIRED = List.of("lighter", "near_match", "inflected", "clashes", "doubts", "mends");

    public static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays in the inner loop.
    public final int slot = ordinal();

    private final String label = name().toLowerCase(Locale.ROOT);

    /** Its name in files and outputs. */
    public String label() {
        return label;
    }

    /** The values by their features' names. */
    public static Map<String, Float> named(float[] values) {
        Map<String, Float> named = new LinkedHashMap<>(2 * COUNT);
        for (ScoreFeature feature : values()) {
            named.put(feature.label, values[feature.slot]);
        }
        RETIRED.forEach(name -> named.put(name, 0f));
        return named;
    }
}
