package mostek.language.text;

import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.corpus.Texts;

/** Tree labels in plain words. */
public final class LabelNames {
    public static final List<String> PHRASES = List.of("S", "VP", "NP", "PP", "AP", "ADVP", "QP", "XP");
    public static final List<String> TAGS = List.of(
            "NOUN", "PROPN", "PRON", "VERB", "AUX", "ADJ", "DET", "NUM", "ADV", "ADP", "CCONJ", "SCONJ", "PART", "INTJ",
            "PUNCT", "SYM", "X");

    private LabelNames() {}

    /** "noun phrase" for NP; a label from another scheme is given back as it is. */
    public static String of(String label) {
        return switch (label) {
            case "S" -> tr("sentence or clause");
            case "VP" -> tr("verb phrase");
            case "NP" -> tr("noun phrase");
            case "PP" -> tr("phrase with a preposition");
            case "AP" -> tr("adjective phrase");
            case "ADVP" -> tr("adverb phrase");
            case "QP" -> tr("number phrase");
            case "XP" -> tr("group of words");
            case "N", "NOUN" -> tr("noun");
            case "PROPN" -> tr("name");
            case "PRON" -> tr("pronoun");
            case "V", "VERB" -> tr("verb");
            case "AUX" -> tr("helping verb");
            case "A", "ADJ" -> tr("adjective");
            case "ADV" -> tr("adverb");
            case "ADP" -> tr("preposition");
            case "DET" -> tr("pointing or counting word");
            case "NUM" -> tr("number");
            case "PART" -> tr("particle");
            case "CCONJ" -> tr("joining word");
            case "SCONJ" -> tr("word that opens a clause");
            case "INTJ" -> tr("exclamation");
            case "PUNCT" -> tr("punctuation mark");
            case "SYM" -> tr("symbol");
            case "X" -> tr("word");
            case "nominative" -> tr("nominative");
            case "genitive" -> tr("genitive");
            case "dative" -> tr("dative");
            case "accusative" -> tr("accusative");
            case "instrumental" -> tr("instrumental");
            case "locative" -> tr("locative");
            case "vocative" -> tr("vocative");
            case "infinitive" -> tr("infinitive");
            default -> label;
        };
    }

    /** The same, short enough for a drawing. */
    public static String brief(String label) {
        return switch (label) {
            case "S" -> tr("clause");
            case "PP" -> tr("with a preposition");
            case "XP" -> tr("group");
            case "DET" -> tr("pointing word");
            case "SCONJ" -> tr("joining word");
            case "PUNCT" -> tr("punctuation");
            default -> of(label);
        };
    }

    /** "a noun phrase", "an adjective". German and Polish texts are worded so as to need no article. */
    public static String withArticle(String label) {
        String name = of(label).equals(label) ? tr("phrase labelled {0}", label) : of(label);
        if (!Texts.locale().getLanguage().equals("en")) {
            return name;
        }
        return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
    }
}
