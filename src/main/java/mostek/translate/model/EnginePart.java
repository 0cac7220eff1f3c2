package mostek.translate.model;

import java.util.Locale;

/** The parts of the chart engine that can be switched off, to see what each adds. */
public enum EnginePart {
    /** Rules with slots. */
    COMPOSED,
    /** Rules of several words that are no phrase of the tree. */
    WORD_GROUPS,
    /** Unlinked words at the edges of rules. */
    ATTACHED,
    /** Parsing rules that put two parts in the other order. */
    REORDERING,
    /** Imported dictionaries, and the built-in function words. */
    DICTIONARY,
    /** Rules learned from other forms of a lemma. */
    LEMMAS,
    /** Compound parts, related words and loan words. */
    UNSEEN,
    AGREEMENT,
    SYNTHESIS,
    LANGUAGE_MODEL,
    /** The clause grammar, which orders the source and then builds the target's verbs and cases. */
    CLAUSES,
    /** The pairs as wholes, for their very sentences. */
    MEMORY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
