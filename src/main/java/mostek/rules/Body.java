package mostek.rules;

import java.util.List;

/** The piece of target tree that a rule builds. */
public sealed interface Body {

    /** An inner node. */
    record Phrase(String label, List<Body> children) implements Body {
        public Phrase {
            children = List.copyOf(children);
        }
    }

    /** A target word. */
    record Word(String form, String lemma, String features, Spelling spelling) implements Body {}

    /** How a word is written in running text. */
    enum Spelling {
        AS_IS,
        /** As an ending of the word before it. */
        CLITIC,
        /** It has its capital only because it opened a sentence. */
        OPENING_CAPITAL
    }

    /** The place for whatever filled the input's slot number {@code index}, counted in input order. */
    record Slot(int index, String label) implements Body {}
}
