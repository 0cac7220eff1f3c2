package mostek.language.generation;

import mostek.language.synthesis.Word;

/**
 * A target word as a rule gives it. The generator inflects its lemma anew, and uses its form only as evidence.
 *
 * @param origin the position of the source word that it translates
 * @param traits a bit set of the constants of this class
 */
public record RuleWord(Word word, int origin, int traits) {
    /** The generator adds such words itself, as it does auxiliaries and "nie", so this one is left out of the tree. */
    public static final int GRAMMATICAL = 1;
    /** The word is linked to no source word. */
    public static final int ADDED = 1 << 1;
    /** The word keeps its form, because a user wrote it so or because the rule contains all that decides the form. */
    public static final int VERBATIM = 1 << 2;
    /** The training pair uses the source word as this sentence does, so the word's aspect and kind of form can be copied. */
    public static final int SAME_USE = 1 << 3;
    /** The noun keeps its number whatever that of the source word is, as "dane" does. */
    public static final int OWN_NUMBER = 1 << 4;
    /** The verb comes with a reflexive pronoun. */
    public static final int REFLEXIVE = 1 << 5;
    /** The word means the opposite of its source, so the clause's negation is inverted: "fehlschlagen" is "nie powieść się". */
    public static final int OPPOSITE = 1 << 6;
    /** The participle came with the auxiliary "być", which marks a state or a habit. */
    public static final int WITH_BE = 1 << 7;
    /** The participle came with the auxiliary "zostać", which marks an event. */
    public static final int WITH_BECOME = 1 << 8;
    /** The word is an untranslated source word. */
    public static final int UNKNOWN = 1 << 9;
    /** A user's rule gave the word, so the generator must not replace or drop it. */
    public static final int PRESCRIBED = 1 << 10;

    /** The word is an auxiliary, a "nie" or the like that belongs to a {@link #VERBATIM} word. It never heads a unit. */
    public static final int BOUND = 1 << 11;

    /** The verb stays imperfective, as it names a state or a lasting activity: "chronić". */
    public static final int LASTING = 1 << 12;

    /** The noun names a person. */
    public static final int PERSON = 1 << 14;

    /** The built-in dictionary has the noun, and does not class it as a person. */
    public static final int THING = 1 << 17;

    /** The word inflects but keeps its initial capital, as a defined term of a contract does. */
    public static final int CAPITAL = 1 << 15;

    /** The word inflects, and is written all in capitals. */
    public static final int CAPITALS = 1 << 16;

    /** The word is a guessed translation of an unseen word. */
    public static final int GUESSED = 1 << 13;

    public boolean has(int trait) {
        return (traits & trait) != 0;
    }

    public RuleWord with(int more) {
        return new RuleWord(word, origin, traits | more);
    }
}
