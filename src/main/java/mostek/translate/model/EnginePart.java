package mostek.translate.model;

import java.util.Locale;

/** The parts of the chart engine that can be switched off, to see what each adds. */
public enum EnginePart {
    /** Rules with slots, and the frames of particular words. */
    COMPOSED,
    /** Rules over several words that are no phrase of the source tree. */
    WORD_GROUPS,
    /** Unlinked words at the edges of rules. */
    ATTACHED,
    /** Glue rules that swap two phrases, and the reordering of the source clause. */
    REORDERING,
    /** Imported dictionaries, and the built-in dictionary with its function words and idioms. */
    DICTIONARY,
    /** Rules learned from other forms of a lemma. */
    LEMMAS,
    /** Compound parts, related words and loan words. */
    UNSEEN,
    /** The generator's passes for case, number, gender and person. */
    AGREEMENT,
    /** Inflection of lemmas. Without it, a word keeps the form that its rule has. */
    SYNTHESIS,
    LANGUAGE_MODEL,
    /** The clause grammar, which orders the source and then builds the target's verbs and cases. */
    CLAUSES,
    /** The translation memory, and near matches. */
    MEMORY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
