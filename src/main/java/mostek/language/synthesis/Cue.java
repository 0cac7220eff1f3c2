package mostek.language.synthesis;

/**
 * What a source word says about the form of its translation. An empty string means "nothing".
 *
 * @param role the case that its place in the sentence suggests; for a preposition, the case of its noun
 */
public record Cue(Mode mode, String number, String person, String gender, String role) {
    public static final Cue NONE = new Cue(Mode.NONE, "", "", "", "");

    /** The use that a word is put to. */
    public enum Mode {
        NONE,
        NOUN,
        ATTRIBUTE,
        ADVERB,
        PRESENT,
        PAST,
        FUTURE,
        IMPERATIVE,
        INFINITIVE,
        PASSIVE,
        NEGATION
    }

    public static Cue of(Mode mode) {
        return new Cue(mode, "", "", "", "");
    }
}
