package mostek.language;

import java.util.List;
import java.util.Map;

/** Tree labels in plain words. */
public final class LabelNames {
    public static final List<String> PHRASES = List.of("S", "VP", "NP", "PP", "AP", "ADVP", "QP", "XP");
    public static final List<String> TAGS = List.of(
            "NOUN", "PROPN", "PRON", "VERB", "AUX", "ADJ", "DET", "NUM", "ADV", "ADP", "CCONJ", "SCONJ", "PART", "INTJ",
            "PUNCT", "SYM", "X");

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("S", "sentence or clause"),
            Map.entry("VP", "verb phrase"),
            Map.entry("NP", "noun phrase"),
            Map.entry("PP", "phrase with a preposition"),
            Map.entry("AP", "adjective phrase"),
            Map.entry("ADVP", "adverb phrase"),
            Map.entry("QP", "number phrase"),
            Map.entry("XP", "group of words"),
            Map.entry("N", "noun"),
            Map.entry("NOUN", "noun"),
            Map.entry("PROPN", "name"),
            Map.entry("PRON", "pronoun"),
            Map.entry("V", "verb"),
            Map.entry("VERB", "verb"),
            Map.entry("AUX", "helping verb"),
            Map.entry("A", "adjective"),
            Map.entry("ADJ", "adjective"),
            Map.entry("ADV", "adverb"),
            Map.entry("ADP", "preposition"),
            Map.entry("DET", "pointing or counting word"),
            Map.entry("NUM", "number"),
            Map.entry("PART", "particle"),
            Map.entry("CCONJ", "joining word"),
            Map.entry("SCONJ", "word that opens a clause"),
            Map.entry("INTJ", "exclamation"),
            Map.entry("PUNCT", "punctuation mark"),
            Map.entry("SYM", "symbol"),
            Map.entry("X", "word"));

    private LabelNames() {}

    /** "noun phrase" for NP; a label from another scheme is given back as it is. */
    public static String of(String label) {
        return NAMES.getOrDefault(label, label);
    }

    /** "a noun phrase", "an adjective". */
    public static String withArticle(String label) {
        String name = NAMES.getOrDefault(label, "phrase labelled " + label);
        return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
    }
}
