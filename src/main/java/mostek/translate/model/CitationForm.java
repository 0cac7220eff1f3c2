package mostek.translate.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/**
 * The translation of one source word, as a glossary lists it: "stołu grzewczego" is listed as "stół grzewczy".
 *
 * @param sense a key that is equal for all forms and both aspects; empty where the word has no translation
 */
public record CitationForm(String text, String sense) {
    public static final CitationForm NONE = new CitationForm("", "");

    /** The citation form of {@code unit}, the target words that a rule or a pair gives for the source word. */
    public static CitationForm of(SourceWord source, List<RuleWord> unit, TranslationModel model) {
        Set<String> lexemes = new HashSet<>();
        List<RuleWord> own = unit.stream()
                .filter(each -> !each.has(RuleWord.GRAMMATICAL | RuleWord.BOUND | RuleWord.UNKNOWN)
                        && (!each.has(RuleWord.ADDED)
                                || each.word().carriesMeaning()
                                || each.word().isPreposition())
                        && Capitals.isWordLike(each.word().form)
                        && lexemes.add(each.word().lexeme()))
                .toList();
        if (own.isEmpty()) {
            return NONE;
        }
        List<Word> words = own.stream()
                .map(each -> ordinary(each.word(), model.synthesis))
                .map(word -> source.morph().mode() == MorphFeatures.Mode.NOUN ? asNoun(word, model.synthesis) : word)
                .toList();
        int head = model.grammar.headOf(words, source.token().tag());
        RuleWord main = own.get(head);
        boolean isVerb = words.get(head).isVerb()
                || (words.get(head).isVerbal() && model.languages().source().isVerb(Headwords.of(source, model)));
        List<String> forms = new ArrayList<>();
        model.grammar
                .asTerm(
                        words,
                        main.has(RuleWord.OWN_NUMBER)
                                ? ""
                                : Headwords.isListedInPlural(source, model) ? "plur" : "sing")
                .filter(any -> !isVerb)
                .orElse(words)
                .forEach(word -> forms.add(word.form));
        if (source.token().tag().equals("ADV")) {
            return new CitationForm(words.stream().map(word -> word.form).collect(joining(" ")), senseOf(words));
        }
        if (isVerb) {
            forms.set(head, model.grammar.listedVerb(words.get(head).lemma(), main.traits()));
        } else if (!words.get(head).isNoun() && !words.get(0).isPreposition()) {
            forms.set(head, model.synthesis.dictionaryForm(words.get(head)).form);
        }
        return new CitationForm(String.join(" ", forms), senseOf(words));
    }

    /** Wraps words that are already in citation form, as those of a dictionary entry or a typed term. */
    public static CitationForm ofCitationWords(List<RuleWord> words) {
        return new CitationForm(
                words.stream().map(each -> each.word().form).collect(joining(" ")),
                senseOf(words.stream()
                        .filter(each -> !each.has(RuleWord.GRAMMATICAL))
                        .map(RuleWord::word)
                        .toList()));
    }

    private static String senseOf(List<Word> words) {
        return words.stream().map(Word::lexeme).sorted().collect(joining(" "));
    }

    /** Lower-cases a common word that is capitalised as the label of a button, so that both count as one translation. */
    private static Word ordinary(Word word, Synthesis synthesis) {
        return Capitals.startsUpper(word.form) && !Capitals.startsUpper(word.lemma())
                ? synthesis.listed(word.form.toLowerCase(Locale.ROOT), word.tag())
                : word;
    }

    /** The generator makes a noun of a verb that translates one: "zastosowanie" for "Anwendung". */
    private static Word asNoun(Word word, Synthesis synthesis) {
        return word.isVerb()
                ? synthesis
                        .form(word.lemma(), "gerund", Inflection.of("nom", "sing"), "", "")
                        .orElse(word)
                : word;
    }

    public boolean isEmpty() {
        return sense.isEmpty();
    }
}
