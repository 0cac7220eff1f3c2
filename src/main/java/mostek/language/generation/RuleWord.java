package mostek.language.generation;

import mostek.language.synthesis.Word;

/**
 * A target word as a rule gives it. Its lemma counts, and its form is only evidence for the generator.
 *
 * @param origin the position of the source word that it translates
 * @param traits a sum of the constants of this class
 */
public record RuleWord(Word word, int origin, int traits) {
    /** The generator makes such words itself, as a helping verb or "nie", so this one is left out of the tree. */
    public static final int GRAMMATICAL = 1;
    /** No link ties it to a source word. */
    public static final int ADDED = 1 << 1;
    /** Its form stays, as a person wrote it so or its pair has settled it. */
    public static final int VERBATIM = 1 << 2;
    /** Its pair uses the source word as the sentence does, so its aspect and its kind of form are a model. */
    public static final int SAME_USE = 1 << 3;
    /** Its number stays whatever the source word's is, as for "dane". */
    public static final int OWN_NUMBER = 1 << 4;
    /** The verb comes with a reflexive pronoun. */
    public static final int REFLEXIVE = 1 << 5;
    /** It says the opposite of its source words, so it turns the negation round: "nie powieść się". */
    public static final int OPPOSITE = 1 << 6;
    /** The participle comes with the helping verb for a state, "być". */
    public static final int WITH_BE = 1 << 7;
    /** The participle comes with the helping verb for an event, "zostać". */
    public static final int WITH_BECOME = 1 << 8;
    /** It is a source word that stays for want of a translation. */
    public static final int UNKNOWN = 1 << 9;
    /** A person's rule gave it, so no other word may take its place. */
    public static final int PRESCRIBED = 1 << 10;

    /** It is a helping verb, a "nie" or the like that stays with a word which keeps its form. It heads no unit. */
    public static final int BOUND = 1 << 11;

    /** The verb keeps its aspect, as it names a state or a lasting activity: "chronić". */
    public static final int LASTING = 1 << 12;

    /** The noun names a person. */
    public static final int PERSON = 1 << 14;

    /** The dictionary has the noun, and not as a person. */
    public static final int THING = 1 << 17;

    /** It inflects, and yet keeps a capital, as a defined term of a contract does. */
    public static final int CAPITAL = 1 << 15;

    /** It inflects, and is written all in capitals. */
    public static final int CAPITALS = 1 << 16;

    /** It is a guess at an unseen word. */
    public static final int GUESSED = 1 << 13;

    public boolean has(int trait) {
        return (traits & trait) != 0;
    }

    public RuleWord with(int more) {
        return new RuleWord(word, origin, traits | more);
    }
}
