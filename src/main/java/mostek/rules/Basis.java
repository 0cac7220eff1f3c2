package mostek.rules;

import static mostek.corpus.Texts.tr;

import java.util.Locale;
import mostek.corpus.Wording;

/** How a rule was obtained. A rule that is obtained in several ways is listed under the earliest of these constants. */
public enum Basis {
    /** The rule of one rule-inducing node, or the discard rule of an unlinked word, as in the paper. */
    MINIMAL(Source.PAIRS),
    /** A minimal rule with some of its slots filled by the rules below it. */
    COMPOSED(Source.PAIRS),
    /** The rule covers some adjacent children of a wider phrase. */
    BINARISED(Source.PAIRS),
    /** The rule's words translate each other, but are no phrase of the target tree. */
    WORD_GROUP(Source.PAIRS),
    /** The rule has its source words in the order that the clause grammar gives them, not in the written order. */
    REORDERED(Source.PAIRS),
    /** The rule holds only if a link of its pair is ignored, such as that of "ich" in "ich ziehe → odłączam". */
    LIGHTER(Source.PAIRS),
    /** A valency frame: the preposition and case that a verb, noun or preposition requires of its filler. */
    FRAME(Source.PAIRS),
    /** A whole pair from the translation memory, used when the input is its source sentence. */
    MEMORY(Source.PAIRS),
    /** A long span of a pair whose source is nearly the input sentence (a fuzzy match). */
    NEAR_MATCH(Source.PAIRS),
    /** A pattern, example or phrase order that one of the other three engines has learned. */
    LEARNED(Source.PAIRS),
    DICTIONARY(Source.DICTIONARIES),
    /** An entry of the model-written dictionary that Mostek brings. */
    BUILT_IN(Source.DICTIONARIES),
    /** A user wrote the rule or marked it as preferred. */
    OWN(Source.WRITTEN),
    FUNCTION_WORD(Source.GRAMMAR),
    GRAMMAR(Source.GRAMMAR),
    /** A built-in idiom or government pattern. */
    IDIOM(Source.GRAMMAR),
    /** A rule of the clause grammar. */
    CLAUSE(Source.GRAMMAR),
    /** Two phrases are concatenated, as no grammar rule joins them. */
    SEQUENCE(Source.GRAMMAR),
    /** An article, auxiliary or similar word is dropped, because the form of another word expresses it. */
    FEATURE(Source.GRAMMAR),
    /** A word is dropped although no pair leaves it untranslated. */
    DISCARD(Source.GUESSES),
    NAME(Source.GUESSES),
    COMPOUND(Source.GUESSES),
    /** An unseen word is translated like a morphologically related word. */
    RELATIVE(Source.GUESSES),
    LOAN_WORD(Source.GUESSES),
    UNKNOWN(Source.GUESSES);

    private final Source source;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The sources of rules. */
    public enum Source {
        PAIRS,
        DICTIONARIES,
        WRITTEN,
        GRAMMAR,
        GUESSES;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Basis(Source source) {
        this.source = source;
    }

    public Source source() {
        return source;
    }

    public String label() {
        return label;
    }

    /**
     * Explains the basis to a user. {@code detail} has the known words that an unseen word was guessed from, or the
     * description of a {@link #CLAUSE} rule, and may be empty.
     */
    public String describe(String detail) {
        return switch (this) {
            case MINIMAL, COMPOSED -> tr("The rule is a phrase of the pairs that taught it.");
            case BINARISED -> tr("The rule is a part of a wider phrase in the pairs that taught it.");
            case WORD_GROUP -> tr("The rule is a group of words that no tree has as a phrase.");
            case REORDERED -> tr("The rule has the German words of its pairs in the order of a Polish clause.");
            case CLAUSE -> detail.isEmpty() ? tr("The rule comes from the built-in grammar.") : detail;
            case LIGHTER -> tr("In its pairs, several words share one translation. The rule needs only one of them.");
            case FRAME -> tr("The rule says which preposition and case the pairs give to such a phrase.");
            case IDIOM -> tr("It is one of the set phrases that Mostek knows by itself.");
            case MEMORY -> tr("The project has this very sentence, so it comes back as its pair has it.");
            case NEAR_MATCH -> tr("A pair has nearly this sentence, so this whole stretch of its translation is kept.");
            case LEARNED -> "";
            case DICTIONARY -> tr("The rule comes from a dictionary.");
            case BUILT_IN -> tr("The rule comes from the built-in dictionary, which is model-written.");
            case OWN -> tr("The rule is one that you wrote or prefer.");
            case FUNCTION_WORD -> tr("It is one of the small words that Mostek knows by itself.");
            case GRAMMAR -> tr("The rule comes from the built-in grammar.");
            case SEQUENCE -> tr("No rule of the grammar joins these two, so they only stand side by side.");
            case FEATURE -> tr("It shows in the form of another word, and needs no translation of its own.");
            case DISCARD -> tr("Such a word is often left out.");
            case NAME -> tr("A name, number or sign stays as it is.");
            case COMPOUND ->
                detail.isEmpty()
                        ? tr("An unseen compound is translated by its parts.")
                        : tr("The word is translated by its parts: {0}.", detail);
            case RELATIVE ->
                detail.isEmpty()
                        ? tr("An unseen word is translated like a known word of its family.")
                        : tr("The word is translated like {0}.", Wording.quoted(detail));
            case LOAN_WORD -> tr("The word looks like a loan word in both languages.");
            case UNKNOWN -> tr("No rule gives a better word, so it stays as it is.");
        };
    }
}
