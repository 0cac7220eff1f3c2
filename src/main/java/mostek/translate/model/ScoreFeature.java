package mostek.translate.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The features of the log-linear model. A translation's score is their weighted sum, and most of them are counts. */
public enum ScoreFeature {
    /** The log probability of a rule's target lemmas, given its input. */
    RULE_FORWARD,
    /** The forward probability among the occurrences with the same word forms and usage as the sentence. */
    RULE_FORWARD_EXACT,
    /** The forward probability, with occurrences weighted by the neighbours that they share with the sentence. */
    RULE_FORWARD_CONTEXT,
    /** The forward probability among the occurrences whose words have the same grammatical usage as in the sentence. */
    RULE_FORWARD_STRUCTURE,
    /** The forward probability, with occurrences weighted by the rare words that their pairs share with the sentence. */
    RULE_FORWARD_TOPIC,
    /** The share of unlinked content words in the rule's pairs, which is high for loose translations. */
    LOOSE,
    /** Words that a rule from the pairs turns into another part of speech. */
    RECAST,
    /** Rules that were never seen in this grammatical usage, and dictionary entries or guesses with another part of speech. */
    MISFIT,
    /** Main verbs and modals that no verb translates. */
    VERBLESS,
    /** Target content words that translate no source word. */
    ADDED,
    /** The log probability of a rule's input, given its target lemmas. */
    RULE_BACKWARD,
    LEXICAL_FORWARD,
    LEXICAL_BACKWARD,
    /** The log probability of the rule's forms, given its lemmas. */
    FORMS,
    /** Inflecting words that keep the exact form that they have in their pair. */
    SETTLED,
    /** One over the rule's number of occurrences. */
    RARE,
    RULES,
    SLOTS,
    /** Rules whose input is no phrase of the source tree. */
    WORD_GROUPS,
    /** Unlinked words that a rule takes along at its edges. */
    ATTACHED,
    /** Target words from the pairs that a dictionary confirms. */
    LISTED,
    DICTIONARY,
    /** Senses of the built-in dictionary. */
    BUILT_IN,
    /** One over the number of occurrences of a translation that the built-in dictionary does not confirm. */
    UNLISTED,
    /** The log probability of a dictionary entry or guess among the alternatives for its word. */
    WORD_RULE,
    /** The log frequency in the pairs of a word that a dictionary entry or guess translates instead. */
    BYPASSED,
    COMPOUNDS,
    RELATIVES,
    NAMES,
    UNKNOWN,
    DISCARDS,
    /** Source words that are left out, weighted by how much a reader would miss them. */
    LOST,
    LANGUAGE_MODEL,
    LEMMA_MODEL,
    TAG_MODEL,
    WORDS,
    CONTENT_WORDS,
    /** The log odds of the reorderings, by what the pairs do with such words. */
    ORDER,
    SWAPS,
    /** Swaps that no glue rule covers. */
    UNGRAMMATICAL,
    /** The log probability of a preposition with its case, given the source's. */
    FRAME,
    /** The log of the factor by which the source head makes that preposition and case more likely. */
    FRAME_HEAD,
    /** The log of the factor by which the filler's noun makes them more likely. */
    FRAME_FILLER,
    /** The log of the factor by which the target head makes them more likely. */
    FRAME_TARGET,
    /** Prepositions that a frame of the built-in dictionary or grammar supports. */
    FRAME_LISTED,
    /** Prepositions that a frame decides. */
    FRAMES,
    /** Source prepositions that a frame translates by a case alone. */
    BARE_CASES,
    /** Words that mean the opposite of their source and so invert the negation, as in "fehlschlagen → nie powieść się". */
    OPPOSITES,
    /** The log probability of a finished sentence's word classes and cases. */
    CASE_MODEL,
    /** Problems that the generator could not resolve. */
    FAULTS,
    /** Adequacy warnings, for words that the finished translation has lost or added. */
    CAUTIONS,
    /** Rules that a user has approved. */
    APPROVED,
    PREFERRED,
    /** Words that are translated as in the near match, a pair whose source is nearly the input sentence. */
    NEAR_WORDS;

    /** Features of earlier releases, which a project's weights may still name, and which outputs give as zero. */
    static final List<String> RETIRED = List.of("lighter", "near_match", "inflected", "clashes", "doubts", "mends");

    public static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays in the inner loop.
    public final int index = ordinal();

    private final String label = name().toLowerCase(Locale.ROOT);

    /** Its name in files and outputs. */
    public String label() {
        return label;
    }

    /** The values by their features' names. */
    public static Map<String, Float> named(float[] values) {
        Map<String, Float> named = new LinkedHashMap<>(2 * COUNT);
        for (ScoreFeature feature : values()) {
            named.put(feature.label, values[feature.index]);
        }
        RETIRED.forEach(name -> named.put(name, 0f));
        return named;
    }
}
