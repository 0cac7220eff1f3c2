package mostek.language.generation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Word;

/**
 * What a language knows about its own words and clauses, as a translator into it needs that. It never sees a source
 * word, only features. The defaults are those of a language of which nothing is known. Threads may share it.
 */
public interface TargetGrammar {
    TargetGrammar NONE = new TargetGrammar() {};

    /**
     * For each word that the generator makes itself, such as a helping verb, the position of the word that it serves;
     * for any other word, -1.
     */
    default int[] servedWords(Word[] words) {
        int[] served = new int[words.length];
        Arrays.fill(served, -1);
        return served;
    }

    /** The trait of {@link RuleWord} that such a word gives to the one that it serves, or 0. */
    default int traitOf(Word grammatical) {
        return 0;
    }

    /** The position of the word that heads a unit, which is all that translates one source word with this tag. */
    default int headOf(List<Word> unit, String sourceTag) {
        return 0;
    }

    /** How a further word of a unit depends on the unit's head. Only one that is not {@link TargetNode#FIXED} inflects. */
    default String relationInUnit(List<Word> unit, int word, int head) {
        return TargetNode.FIXED;
    }

    /** The unit as it stands behind a noun that it qualifies: a noun in the genitive, an adjective agreeing. */
    default List<Word> asAttribute(List<Word> unit, Word noun, String number) {
        return unit;
    }

    /** A verb as a glossary has it, with the small words that its traits of {@link RuleWord} stand for. */
    default String listedVerb(String infinitive, int traits) {
        return infinitive;
    }

    /** The forms in which a term is mostly used, for a person to check. There are none if it never changes. */
    default List<String> usualForms(List<Word> term, String sourceTag) {
        return List.of();
    }

    /** A noun with its attributes as a glossary has it, in the given number or else its own. Empty for any other words. */
    default Optional<List<Word>> asTerm(List<Word> unit, String number) {
        return Optional.empty();
    }

    /** Why the words cannot be the modal, the conjunction or the like of a clause; empty if they can. */
    default Optional<Supplier<String>> objection(
            List<Word> unit, String relation, MorphFeatures own, MorphFeatures clause) {
        return Optional.empty();
    }

    /** The word that holds the place of a personal or relative pronoun until the generator gives it its form. */
    default Optional<Word> pronounFor(MorphFeatures features) {
        return Optional.empty();
    }

    /** The case that the words of a preposition usually take, for a place or for the goal of a motion. */
    default String caseAfter(List<Word> preposition, String sourceCase) {
        return "";
    }

    /** The prepositions that a person is offered for a phrase, each with its case. */
    default List<Government> usualPrepositions() {
        return List.of();
    }

    /** Whether the words can be a preposition that takes the case. */
    default boolean canGovern(List<Word> preposition, String grammaticalCase) {
        return true;
    }

    /** The phrases that a verb, noun or adjective is known to take, such as "na" with the accusative for "czekać". */
    default List<Government> governmentOf(String lemma) {
        return List.of();
    }

    /** Whether the language's lexicon has the lemma in the named list. */
    default boolean isInGroup(String lemma, String group) {
        return false;
    }

    /** Notes the style in which a pair puts a clause. Its verb is at {@code verb}, and has these traits. */
    default void observe(MorphFeatures clause, Word[] sentence, int verb, int traits, StyleCounts habits) {}

    /** Chooses the form of each word, and adds the words that grammar asks for. */
    default void generate(TargetTree tree) {
        tree.settle();
    }

    /** The words for "that" as the filler of a frame, as in "za to". */
    default List<String> pointingAfter(Government government) {
        return government.words();
    }
}
