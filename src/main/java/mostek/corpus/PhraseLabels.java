package mostek.corpus;

import java.util.List;

/** The labels that phrases take from their heads. */
public final class PhraseLabels {
    /** A phrase of no known kind. A slot with this label takes any phrase. */
    public static final String ANY = "XP";
    /** The parts of speech whose word is a phrase by itself. */
    public static final List<String> HEADS =
            List.of("NOUN", "N", "PROPN", "PRON", "VERB", "V", "AUX", "ADJ", "A", "DET", "ADV", "NUM");

    /** The labels that a frame puts above a slot, to require a case or an infinitive of the slot's filler. */
    public static final List<String> REQUIREMENTS = List.of(
            "nominative", "genitive", "dative", "accusative", "instrumental", "locative", "vocative", "infinitive");

    private PhraseLabels() {}

    /** The label for an abbreviated requirement: "genitive" for "gen". */
    public static String ofRequirement(String abbreviation) {
        return REQUIREMENTS.stream()
                .filter(label -> label.startsWith(abbreviation))
                .findFirst()
                .orElseThrow();
    }

    /** The abbreviation of a requirement's label: "gen" for "genitive". */
    public static String abbreviated(String requirement) {
        return requirement.substring(0, Math.min(requirement.length(), 3));
    }

    /** The label of a phrase whose head has this label. */
    public static String phraseOf(String head) {
        return switch (head) {
            case "S", "VP", "NP", "PP", "AP", "ADVP", "QP" -> head;
            case "NOUN", "N", "PROPN", "PRON" -> "NP";
            case "VERB", "V", "AUX" -> "VP";
            case "ADJ", "A", "DET" -> "AP";
            case "ADV" -> "ADVP";
            case "NUM" -> "QP";
            default -> ANY;
        };
    }

    /** Like {@link #phraseOf}, but a function word keeps its part of speech as its label. */
    public static String labelOf(String tag) {
        String phrase = phraseOf(tag);
        return phrase.equals(ANY) && !tag.isEmpty() && !tag.equals("X") ? tag : phrase;
    }
}
