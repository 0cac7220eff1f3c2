package mostek.translate.model;

import java.util.Locale;

/** The parts of a translation's score. Each has a weight, and the score is their weighted sum. */
public enum Feature {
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
    /** A rule with slots that sets a drawn link aside. */
    LIGHTER,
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
    INFLECTED,
    /** Broken demands of agreement, and words said twice in a row. */
    CLASHES,
    /** The same for demands that may not apply. */
    DOUBTS,
    /** Uses of the clause grammar that changed a word. */
    MENDS,
    /** Clauses that it could not build. */
    FAULTS,
    /** Words that the finished translation has lost or added. */
    CAUTIONS,
    /** Rules that a person has approved. */
    APPROVED,
    PREFERRED,
    /** The translation keeps that of a pair which is nearly the sentence. */
    NEAR_MATCH;

    public static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays in the inner loop.
    public final int slot = ordinal();

    /** Its name in files and outputs. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
