package mostek.language.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;

/** The forms of a language's lemmas. Threads may share it. */
public interface Paradigms {
    /** For a language with no dictionary, whose words then never change. */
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

    /** Those of one {@link Reading#kind}. Of two forms for one cell, the commoner comes first. */
    List<Form> formsOf(String lemma, String kind);

    /** Whether the dictionary has the lemma, and its forms are no guess. */
    default boolean isListed(String lemma) {
        return false;
    }

    /** For nouns that the dictionary lacks: by form, the lemmas that explain most of them together. */
    default Map<String, String> lemmasOfUnlisted(Set<String> forms) {
        return Map.of();
    }

    /** Up to {@code most} lemmas of the dictionary, shortest first. */
    default List<String> lemmasStartingWith(String letters, int most) {
        return List.of();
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

    /** Whether a form is dated, or fits the wanted cell only beside some words. */
    default boolean isSpecial(Form form, Inflection wanted) {
        return false;
    }

    /** What the adverb of an adjective may be; most of these are no words. */
    default List<String> adverbsOf(String adjective) {
        return List.of();
    }

    /** The lemma of an adjective whose form the parser gives to another word; empty for any other form. */
    default Optional<String> adjectiveOf(String form) {
        return Optional.empty();
    }
}
