package mostek.rules;

import java.util.List;
import java.util.Locale;
import mostek.corpus.Token;

/** The piece of target tree that a rule builds. */
public sealed interface Body {

    /** An inner node. */
    record Phrase(String label, List<Body> children) implements Body {
        public Phrase {
            children = List.copyOf(children);
        }
    }

    /** A target word. */
    record Terminal(String form, String lemma, String features) implements Body {
        /** The lemma, or else the form, in lower case. */
        public String key() {
            return (lemma.isEmpty() ? form : lemma).toLowerCase(Locale.ROOT);
        }

        static Terminal of(Token token) {
            return new Terminal(token.form(), token.lemma(), token.features());
        }
    }

    /** Stands for the translation of the input's slot number {@code index}. Slots are numbered in input order. */
    record Slot(int index, String label) implements Body {}
}
