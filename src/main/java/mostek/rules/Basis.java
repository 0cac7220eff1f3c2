package mostek.rules;

import static mostek.corpus.Texts.tr;

import java.util.Locale;
import mostek.corpus.Wording;

/** How a rule comes about. Where one rule comes about in several ways, the first of them names it. */
public enum Basis {
    MINIMAL(Source.PAIRS),
    /** A minimal rule with some of its slots filled by the rules below it. */
    COMPOSED(Source.PAIRS),
    /** Some neighbouring parts of a wider phrase. */
    BINARISED(Source.PAIRS),
    /** Words that translate each other, and that the tree does not have as a phrase. */
    WORD_GROUP(Source.PAIRS),
    /** Its source words are in the order that the clause grammar gives them. */
    REORDERED(Source.PAIRS),
    /** It holds only if some link of its pair is set aside. */
    LIGHTER(Source.PAIRS),
    /** What a verb, noun or preposition demands of its filler. */
    FRAME(Source.PAIRS),
    /** A whole pair, for its very sentence. */
    MEMORY(Source.PAIRS),
    /** A long stretch of a pair that has nearly the whole sentence. */
    NEAR_MATCH(Source.PAIRS),
    /** A pattern, example or order of phrases. */
    LEARNED(Source.PAIRS),
    DICTIONARY(Source.DICTIONARIES),
    /** An entry of the model-written dictionary that Mostek brings. */
    BUILT_IN(Source.DICTIONARIES),
    /** A person wrote it, or prefers it. */
    OWN(Source.WRITTEN),
    FUNCTION_WORD(Source.GRAMMAR),
    GRAMMAR(Source.GRAMMAR),
    /** An idiom or a government that Mostek knows by itself. */
    IDIOM(Source.GRAMMAR),
    /** A rule of the clause grammar. */
    CLAUSE(Source.GRAMMAR),
    /** Two parts side by side that the grammar has no rule for. */
    SEQUENCE(Source.GRAMMAR),
    /** An article, a helping verb or the like, which shows in the form of another word. */
    FEATURE(Source.GRAMMAR),
    /** A word is left out that no pair leaves out. */
    DISCARD(Source.GUESSES),
    NAME(Source.GUESSES),
    COMPOUND(Source.GUESSES),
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

    /** A sentence for a person. {@code detail} are the source words that stood in for an unseen one, if any. */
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
