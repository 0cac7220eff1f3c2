package mostek.language.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;

/** The forms of a language's lemmas. Threads may share it. */
public interface Paradigms {
    /** The paradigms of a language with no morphological dictionary, whose words never change. */
    Paradigms NONE = new Paradigms() {
        @Override
        public List<Form> formsOf(String lemma, String kind) {
            return List.of();
        }

        @Override
        public List<Reading> readingsOf(String form) {
            return List.of();
        }
    };

    /** One cell of a paradigm. */
    record Form(String text, Reading reading) {}

    /** Returns the lemma's forms of one {@link Reading#kind}. Of two forms for one cell, the commoner comes first. */
    List<Form> formsOf(String lemma, String kind);

    /** Whether the dictionary has the lemma, so that its forms need not be guessed. */
    default boolean isListed(String lemma) {
        return false;
    }

    /** Lemmatises nouns that the dictionary lacks. Each form maps to the lemma whose paradigm covers most of the given forms. */
    default Map<String, String> lemmasOfUnlisted(Set<String> forms) {
        return Map.of();
    }

    /** Returns about {@code most} lemmas of the dictionary that begin with the letters, shortest first. */
    default List<String> lemmasStartingWith(String letters, int most) {
        return List.of();
    }

    /** Returns the readings of a form, likeliest first. */
    List<Reading> readingsOf(String form);

    /** Returns the verb's partner in the wanted aspect, or nothing if it has none or is in that aspect already. */
    default Optional<String> partnerOf(String verb, boolean perfective) {
        return Optional.empty();
    }

    default Word.Role roleOf(String form, String lemma) {
        return Word.Role.NONE;
    }

    /** Whether a form is dated or restricted to some contexts, and so is used only if the wanted cell has no other. */
    default boolean isSpecial(Form form, Inflection wanted) {
        return false;
    }

    /** Guesses the adverb of an adjective. Most guesses are no words, so callers must check them. */
    default List<String> adverbsOf(String adjective) {
        return List.of();
    }

    /** Returns the adjective lemma of a negated participle, such as "nieużywany" for "nieużywane", or else nothing. */
    default Optional<String> adjectiveOf(String form) {
        return Optional.empty();
    }
}
