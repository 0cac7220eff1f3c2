package mostek.language.generation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/**
 * The grammar of a target language. It sees no source words, only their features. A "unit" is the group of target words
 * that translate one source word, such as "okno dialogowe". The default methods describe a language for which Mostek
 * has no grammar. Threads may share it.
 */
public interface TargetGrammar {
    TargetGrammar NONE = new TargetGrammar() {};

    /**
     * Finds the grammatical words, such as auxiliaries, which the generator adds itself. For each of them the result
     * has the position of its host, such as the main verb, or its own position if it has none. For any other word it
     * has -1.
     */
    default int[] hostPositions(Word[] words) {
        int[] served = new int[words.length];
        Arrays.fill(served, -1);
        return served;
    }

    /** Returns the {@link RuleWord} trait that a grammatical word gives its host, such as REFLEXIVE for "się", or else 0. */
    default int traitOf(Word grammatical) {
        return 0;
    }

    /** Returns the position of the head in a unit that translates a source word with this tag. */
    default int headOf(List<Word> unit, String sourceTag) {
        return 0;
    }

    /**
     * Returns the relation of a word to the head of its unit. A word whose relation is {@link TargetNode#FIXED} never
     * inflects.
     */
    default String relationInUnit(List<Word> unit, int word, int head) {
        return TargetNode.FIXED;
    }

    /** Inflects a unit as an attribute behind a noun: a noun goes into the genitive, and an adjective agrees. */
    default List<Word> asAttribute(List<Word> unit, Word noun, String number) {
        return unit;
    }

    /**
     * Returns a verb as a glossary lists it, with the particles that its {@link RuleWord} traits stand for: "nie
     * powieść się".
     */
    default String listedVerb(String infinitive, int traits) {
        return infinitive;
    }

    /** Lists a term's commonest forms, for a user to check. The list is empty if the term never inflects. */
    default List<String> usualForms(List<Word> term, String sourceTag) {
        return List.of();
    }

    /** Puts a noun phrase into its glossary form, in the given number or else its own. Any other unit gives nothing. */
    default Optional<List<Word>> asTerm(List<Word> unit, String number) {
        return Optional.empty();
    }

    /** Returns the reason why a unit cannot be the clause's modal, conjunction or negative word, or nothing if it can. */
    default Optional<Supplier<String>> violationOf(
            List<Word> unit, String relation, MorphFeatures own, MorphFeatures clause) {
        return Optional.empty();
    }

    /** Returns a placeholder for a personal or relative pronoun, which the generator later gives its form. */
    default Optional<Word> pronounFor(MorphFeatures features) {
        return Optional.empty();
    }

    /** Returns the case that a preposition usually takes. {@code sourceCase} tells a motion ("acc") from a location. */
    default String caseAfter(List<Word> preposition, String sourceCase) {
        return "";
    }

    /** Lists the prepositions, each with a case, from which a user can choose when correcting a phrase. */
    default List<Government> usualPrepositions() {
        return List.of();
    }

    /** Whether the words can be a preposition that takes the case. */
    default boolean canGovern(List<Word> preposition, String grammaticalCase) {
        return true;
    }

    /** Lists what a verb, noun or adjective is known to govern, such as "na" with the accusative for "czekać". */
    default List<Government> governmentOf(String lemma) {
        return List.of();
    }

    /** Whether the language's lexicon has the lemma in the named list. */
    default boolean isInGroup(String lemma, String group) {
        return false;
    }

    /**
     * Counts the stylistic choices in one clause of a training pair. Its target verb is at {@code verb}, and has these
     * traits.
     */
    default void observe(MorphFeatures clause, Word[] sentence, int verb, int traits, StyleCounts counts) {}

    /** Chooses the form of each word, and adds the words that the grammar requires. */
    default void generate(TargetTree tree) {
        tree.keepRuleForms();
    }

    /** Returns the preposition with the demonstrative "that" in its case, as in "za to", to translate a word such as "dafür". */
    default List<String> demonstrativeAfter(Government government) {
        return government.words();
    }
}
