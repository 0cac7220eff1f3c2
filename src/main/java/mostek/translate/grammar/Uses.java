package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.stream.Stream;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.Feature;
import org.jspecify.annotations.Nullable;

/** Compares the uses that words are put to, so that a rule pays for being taken out of the structure that it was learned in. */
final class Uses {
    private Uses() {}

    /** Whether two source words with one key have the same use, each in its own sentence. */
    static boolean alike(List<SourceWord> sentence, int position, SourceWord[] other, int otherPosition) {
        SourceWord one = sentence.get(position);
        SourceWord two = other[otherPosition];
        if (one.cue().has(Cue.Sign.LABEL) != two.cue().has(Cue.Sign.LABEL)
                || one.cue().headsClause() != two.cue().headsClause()
                || !classOf(one).equals(classOf(two))) {
            return false;
        }
        if (one.cue().headsClause()) {
            return one.cue().has(Cue.Sign.PASSIVE) == two.cue().has(Cue.Sign.PASSIVE)
                    && one.cue().has(Cue.Sign.REFLEXIVE) == two.cue().has(Cue.Sign.REFLEXIVE)
                    && one.cue().has(Cue.Sign.EXISTS) == two.cue().has(Cue.Sign.EXISTS);
        }
        return switch (one.token().tag()) {
            case "PUNCT" ->
                !one.form().equals(",")
                        || one.head() < 0
                        || two.head() < 0
                        || roleOfComma(sentence.get(one.head()), position < one.head())
                                .equals(roleOfComma(other[two.head()], otherPosition < two.head()));
            case "ADP" ->
                one.cue().role().equals(two.cue().role())
                        && (one.head() < 0
                                || two.head() < 0
                                || sentence.get(one.head()).is("nmod") == other[two.head()].is("nmod"));
            case "AUX", "PRON", "PART", "SCONJ" -> one.relation().equals(two.relation());
            case "ADJ" -> one.cue().mode() == two.cue().mode();
            default -> true;
        };
    }

    private static String classOf(SourceWord word) {
        return word.token().tag().equals("PROPN") ? "NOUN" : word.token().tag();
    }

    private static String roleOfComma(SourceWord head, boolean opens) {
        return opens ? head.relation() : "";
    }

    /** Counts a main verb or a modal for which the words have no verb. */
    static void noteVerb(SourceWord source, @Nullable Word[] words, float[] features) {
        boolean wanted = (source.cue().headsClause()
                        && !source.cue().has(Cue.Sign.LABEL)
                        && !source.key().equals("sein"))
                || source.is("aux:modal");
        features[Feature.VERBLESS.slot] +=
                wanted && Stream.of(words).noneMatch(word -> word != null && isVerbal(word)) ? 1 : 0;
    }

    /** Whether a dictionary's words can stand for a source word, by their parts of speech. */
    static boolean suit(SourceWord source, Word[] words) {
        Stream<Word> all = Stream.of(words);
        return switch (source.token().tag()) {
            case "NOUN" ->
                all.anyMatch(word ->
                        word.isNoun() || word.tag().equals("X") || word.tag().isEmpty());
            case "VERB" -> all.anyMatch(Word::isVerb);
            case "ADJ" -> all.noneMatch(Word::isVerb) && !words[0].isNoun();
            case "ADV" -> all.noneMatch(word -> word.isVerb() && words.length > 1) && !words[0].isNoun();
            case "ADP" -> all.anyMatch(Word::isPreposition) || matches(source.form(), "als|wie");
            default -> true;
        };
    }

    /** How much a reader would miss the word: 1 for a word with meaning. */
    static float lossOf(SourceWord word) {
        if (word.form().chars().anyMatch(Character::isDigit)
                || word.token().tag().equals("NUM")) {
            return 4;
        }
        if (word.carriesMeaning() || word.cue().has(Cue.Sign.FRONTED) || matches(word.form(), "[;()?\"„“”]")) {
            return 1;
        }
        boolean object = word.token().tag().equals("PRON") && matches(word.relation(), "i?obj");
        return object ? 0.8f : word.weighs() ? 0.4f : 0;
    }

    static boolean isVerbal(Word word) {
        return word.isVerb() || matches(word.reading.kind(), "passive|gerund|active");
    }
}
