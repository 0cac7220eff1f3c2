package mostek.translate.model;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Token;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;

/**
 * Finds the form under which a glossary lists a source word (a noun capitalised, a compound or separable verb whole),
 * and the words that govern it or select its sense.
 */
public final class Headwords {
    private static final int SHORTEST_NOUN = 4;
    private static final int LONGEST_ENDING = 2;

    private Headwords() {}

    /** Whether a user could give the word a translation of its own, unlike an article, a number or an auxiliary. */
    public static boolean isContentWord(SourceWord word) {
        return !word.isFeature()
                && !word.isLiteral()
                && !word.is("aux:modal")
                && word.form().length() > 1
                && Character.isLetter(word.form().codePointAt(0))
                && isContentTag(word.token().tag());
    }

    public static boolean isContentTag(String tag) {
        return isNounTag(tag) || matches(tag, "VERB|ADJ|ADV");
    }

    public static boolean isNounTag(String tag) {
        return matches(tag, "NOUN|PROPN|X|");
    }

    public static boolean isNoun(SourceWord word) {
        return isNounTag(word.token().tag());
    }

    /** The word's headword. A participle with no dictionary entry of its own is listed under its verb. */
    public static String of(SourceWord word, TranslationModel model) {
        Token token = word.token();
        if (isNoun(word)) {
            return ofNoun(word, model);
        }
        Language source = model.languages().source();
        return !token.tag().equals("ADJ")
                ? token.key()
                : source.headwordsOf(word).stream()
                        .filter(lemma -> model.dictionary.builtIn(lemma).stream()
                                .anyMatch(entry -> entry.kind() != Dictionary.Kind.NOUN))
                        .findFirst()
                        .or(() -> source.verbOf(token.key()))
                        .orElse(token.key());
    }

    /**
     * "Daten" is listed in the plural, and "Thermistors" under "Thermistor" though the parser lacks that word. A noun that no
     * dictionary has goes under a shorter form that the pairs have.
     */
    private static String ofNoun(SourceWord word, TranslationModel model) {
        Token token = word.token();
        String form = token.form();
        if (token.key().equals(word.form())) {
            int stem = model.languages().source().withoutEndings(word.form()).length();
            for (int end = form.length();
                    end >= Math.max(stem, form.length() - LONGEST_ENDING) && end > SHORTEST_NOUN;
                    end--) {
                if (endsInNoun(
                        word.form().substring(0, Math.min(end, word.form().length())), model)) {
                    return form.substring(0, end);
                }
            }
            return model.languages().source().withoutNounEnding(form).stream()
                    .filter(lemma -> lemma.length() > SHORTEST_NOUN && model.knowsWord(lemma))
                    .findFirst()
                    .orElse(form);
        }
        return isListedInPlural(word, model) ? form : token.lemma();
    }

    static boolean isListedInPlural(SourceWord word, TranslationModel model) {
        return word.morph().number().equals("plur")
                && !word.form().startsWith(word.token().key())
                && endsInNoun(word.form(), model);
    }

    private static boolean endsInNoun(String word, TranslationModel model) {
        for (int start = 0; start + SHORTEST_NOUN < word.length(); start++) {
            if (model.dictionary.builtIn(word.substring(start)).stream()
                    .anyMatch(entry -> entry.kind() == Dictionary.Kind.NOUN)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The words that may select a word's sense: its head, its dependents, and the prepositions of the word or its
     * dependents. In "auf die Antwort warten", the neighbours of "warten" are "auf" and "Antwort", and those of "auf"
     * are "Antwort" and "warten".
     */
    public static List<String> neighboursOf(List<SourceWord> sentence, int position, TranslationModel model) {
        List<String> found = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            SourceWord word = sentence.get(at);
            int head = word.head();
            if (word.is("case")
                    && head >= 0
                    && (head == position
                            || sentence.get(head).head() == position
                            || verbOfObject(sentence, sentence.get(head).head()) == position)) {
                found.add(0, Frame.prepositionOf(word));
            } else if (head == position && word.is("expl:pv")) {
                found.add(0, word.token().key());
            } else if ((head == position || at == sentence.get(position).head())
                    && isContentWord(word)
                    && !word.token().tag().equals("ADV")) {
                found.add(of(word, model));
            }
        }
        int noun = sentence.get(position).is("case") ? sentence.get(position).head() : -1;
        int above = noun < 0 ? -1 : sentence.get(noun).head();
        IntStream.of(verbOfObject(sentence, above), above)
                .filter(at -> at >= 0 && isContentWord(sentence.get(at)))
                .forEach(at -> found.add(of(sentence.get(at), model)));
        return found;
    }

    /** The verb whose object, or one of whose objects, the word is; else -1. */
    public static int verbOfObject(List<SourceWord> sentence, int word) {
        int first =
                word >= 0 && sentence.get(word).is("conj") ? sentence.get(word).head() : word;
        return first >= 0 && sentence.get(first).is("obj") ? sentence.get(first).head() : -1;
    }

    /** The verb that governs the object or prepositional phrase in which a noun stands; else -1. */
    public static int verbAbove(List<SourceWord> sentence, int noun) {
        int top = noun;
        while (top >= 0 && matches(sentence.get(top).relation(), "nmod|conj|appos") && isNoun(sentence.get(top))) {
            top = sentence.get(top).head();
        }
        return top >= 0 && matches(sentence.get(top).relation(), "obj|obl")
                ? sentence.get(top).head()
                : -1;
    }
}
