package mostek.language.synthesis;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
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

    /** Whether the dictionary has the lemma, and its forms are no guess. */
    default boolean isListed(String lemma) {
        return !formsOf(lemma).isEmpty();
    }

    /** Likeliest first. */
    List<Reading> readingsOf(String form);

    /** The verb that says the same in the other aspect, if it is not in the wanted one. */
    default Optional<String> partnerOf(String verb, boolean perfective) {
        return Optional.empty();
    }

    default Word.Role roleOf(String form, String lemma) {
        return Word.Role.NONE;
    }

    /** What a noun asks of its adjectives. */
    default Inflection demandOf(String form, Reading noun) {
        return noun.inflection();
    }

    /** Whether a modifier's form fits the wanted cell only for some nouns. */
    default boolean isSpecial(Form modifier, Inflection wanted) {
        return false;
    }

    /** What the adverb of an adjective may be; most of these are no words. */
    default List<String> adverbsOf(String adjective) {
        return List.of();
    }

    /** The cases that a preposition is likely to take, likeliest first. */
    default List<String> usualCases(String preposition) {
        return List.of();
    }
}
