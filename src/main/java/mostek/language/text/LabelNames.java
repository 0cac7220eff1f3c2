package mostek.language.text;

import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.corpus.Texts;

/** Names the labels of phrase trees in plain words, for the user interface. */
public final class LabelNames {
    public static final List<String> PHRASES = List.of("S", "VP", "NP", "PP", "AP", "ADVP", "QP", "XP");
    public static final List<String> TAGS = List.of(
            "NOUN", "PROPN", "PRON", "VERB", "AUX", "ADJ", "DET", "NUM", "ADV", "ADP", "CCONJ", "SCONJ", "PART", "INTJ",
            "PUNCT", "SYM", "X");

    private LabelNames() {}

    /** Returns a label's name, such as "noun phrase" for NP. An unknown label is returned as it is. */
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

    /** Returns a label's name in a form that is short enough for a drawing. */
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

    /** Returns a label's name with its English article, as in "an adjective". German and Polish texts need no article. */
    public static String withArticle(String label) {
        String name = of(label).equals(label) ? tr("phrase labelled {0}", label) : of(label);
        if (!Texts.locale().getLanguage().equals("en")) {
            return name;
        }
        return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
    }
}
