package mostek.align;

import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.text.Capitals;

/** Coarse parts of speech, which mostly survive translation. */
enum WordClass {
    NOUN,
    VERB,
    AUXILIARY,
    ADJECTIVE,
    ADVERB,
    ARTICLE,
    DETERMINER,
    PRONOUN,
    PREPOSITION,
    CONJUNCTION,
    PARTICLE,
    NUMBER,
    PUNCTUATION,
    /** The language has no parser. */
    UNTAGGED;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Classes index plain arrays in the inner loops.
    final int slot = ordinal();

    static WordClass of(Token token, String relation, Language language) {
        if (!Capitals.isWordLike(token.form())) {
            return PUNCTUATION;
        }
        if (Character.isDigit(token.form().charAt(0))) {
            return NUMBER;
        }
        return switch (relation.equals("compound:prt") ? "PART" : token.tag()) {
            case "" -> UNTAGGED;
            case "VERB" -> VERB;
            case "AUX" -> AUXILIARY;
            case "ADJ" -> ADJECTIVE;
            case "ADV" -> ADVERB;
            case "DET" -> language.isArticle(token) ? ARTICLE : DETERMINER;
            case "PRON" -> PRONOUN;
            case "ADP" -> PREPOSITION;
            case "CCONJ", "SCONJ" -> CONJUNCTION;
            case "PART" -> PARTICLE;
            case "NUM" -> NUMBER;
            default -> NOUN;
        };
    }

    boolean isContent() {
        return this == NOUN
                || this == VERB
                || this == ADJECTIVE
                || this == ADVERB
                || this == NUMBER
                || this == UNTAGGED;
    }
}
