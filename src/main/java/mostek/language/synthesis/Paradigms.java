package mostek.language.synthesis;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Reading;

/** The forms of a language's lemmas. Threads may share it. */
public interface Paradigms {
    /** For a language with no dictionary, whose words then never change. */
    Paradigms NONE = new Paradigms() {
        @Override
        public List<Form> formsOf(String lemma) {
            return List.of();
        }

        @Override
        public List<Reading> readingsOf(String form) {
            return List.of();
        }
    };

    /** One cell of a paradigm. */
    record Form(String text, Reading reading) {}

    /** Of two forms for one cell, the commoner comes first. */
    List<Form> formsOf(String lemma);

    /** Likeliest first. */
    List<Reading> readingsOf(String form);

    /** The verb that says the same in the present tense, where this one has none. */
    default Optional<Form> presentOf(String verb) {
        return Optional.empty();
    }
}
