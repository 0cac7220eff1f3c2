package mostek.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.generation.Construction;
import mostek.language.generation.TargetGrammar;
import mostek.language.parser.AllowedArc;
import mostek.language.parser.Parser;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.text.Capitals;

/**
 * What Mostek knows of a language. Each project makes its own instances, whose parsers have learned from that project.
 * The default methods describe a language for which Mostek has no resources. Threads may share it.
 */
public interface Language {
    String code();

    Tokenizer tokenizer();

    /** Returns the word-form generator. In a language with no morphological dictionary, it leaves every word unchanged. */
    Synthesis synthesis();

    default boolean hasParser() {
        return false;
    }

    /** Returns the parser, if any. The first call loads the dictionaries, which takes about a second, and may also train it. */
    default Optional<Parser> parser() {
        return Optional.empty();
    }

    /** Returns the same language with another parser. */
    default Language parsingWith(Supplier<Parser> learned) {
        return this;
    }

    /** Returns the parser adapted to raw text, from which it learns, for example, which nouns are often followed by a name. */
    default Parser adaptedTo(List<Sentence> text, Parser parser) {
        return parser;
    }

    /** Lists the kinds of dependency arc that the parser's grammar allows. */
    default List<AllowedArc> allowedArcs() {
        return List.of();
    }

    /** Returns the sentence with lemmas and heads. It is parsed now if it has none and the language has a parser. */
    default Sentence withTree(Sentence sentence) {
        return sentence.dependencies().isEmpty()
                ? parser().map(found -> found.parse(sentence)).orElse(sentence)
                : sentence;
    }

    default NumberWords numberWords() {
        return NumberWords.NONE;
    }

    default boolean isArticle(Token token) {
        return token.features().contains("PronType=Art");
    }

    /** Truecases the word at a position, as for text in all capitals. The result is empty if it is no ordinary word. */
    default Optional<String> truecased(List<String> forms, int position, Predicate<String> isKnown) {
        String lower = forms.get(position).toLowerCase(Locale.ROOT);
        return Stream.of(lower, Capitals.upperFirst(lower)).filter(isKnown).findFirst();
    }

    /** Whether the morphological dictionary has the form, with or without a capital. With no dictionary, every form passes. */
    default boolean hasWord(String lowerCased) {
        return true;
    }

    /** The lemmas that a form may have, in lower case. */
    default Set<String> lemmasOf(String form) {
        return Set.of();
    }

    /** Splits a lower-cased compound noun into its parts. A noun that is no compound is its own only part. */
    default List<String> parts(String noun) {
        return Hyphens.parts(noun, List::of);
    }

    /** Splits a compound around one known part. The result is empty if the noun contains those letters only by chance. */
    default Optional<List<String>> partsAround(String noun, String part) {
        return Optional.of(parts(noun)).filter(all -> all.size() > 1 && all.contains(part));
    }

    /** The lemmas that the first part of a compound may stand for, likeliest first. */
    default List<String> lemmasOfFirstPart(String part) {
        return List.of(part);
    }

    /** The lower-cased headwords under which a dictionary may have the word, likeliest first. */
    default List<String> headwordsOf(SourceWord word) {
        return List.of(word.key());
    }

    /** Whether the form has a reading with this part of speech. */
    default boolean canBe(String form, String tag) {
        return false;
    }

    /** Returns the preposition inside a pronominal adverb, such as "auf" in "darauf", or else an empty string. */
    default String prepositionIn(SourceWord word) {
        return "";
    }

    /** Whether the accusative in a role marks motion, as in "in+acc". In "für+acc" it is just the preposition's only case. */
    default boolean showsMotion(String role) {
        return false;
    }

    /** The ways to write these parts as one word. */
    default List<String> compoundsOf(List<String> parts) {
        return List.of(String.join("-", parts));
    }

    /** Returns a rough stem, which the lemma shares with most words that are derived from the same root. */
    default String stemOf(String lemma) {
        return lemma.substring(0, Math.min(lemma.length(), 5));
    }

    /** Returns lemmas that may be derived from the same root, closest first. */
    default List<String> relatedLemmas(String lemma) {
        return List.of();
    }

    /** Whether the morphology knows a verb with this infinitive. */
    default boolean isVerb(String infinitive) {
        return false;
    }

    /** Returns the infinitive of a participle, or nothing for any other word. */
    default Optional<String> verbOf(String participle) {
        return Optional.empty();
    }

    /**
     * Strips the inflectional endings from a lower-cased word. All regular forms of a lemma give the same key for
     * glossary terms.
     */
    default String withoutEndings(String word) {
        return word;
    }

    /** The lemmas that a noun would have if it ended in a case or plural ending, shortest first: "Extruders" gives "Extruder". */
    default List<String> withoutNounEnding(String noun) {
        return List.of();
    }

    /** Analyses a source sentence, giving each word its head, relation and features. */
    default List<SourceWord> sourceWords(Sentence sentence) {
        return SourceWord.plain(sentence);
    }

    /** Pre-orders a sentence: returns its positions in the order best for translating, using only the allowed constructions. */
    default List<Integer> order(List<SourceWord> words, Predicate<Construction> allowed) {
        return IntStream.range(0, words.size()).boxed().toList();
    }

    /** Returns the words pre-ordered as by {@link #order}, with every construction allowed. */
    default List<SourceWord> ordered(List<SourceWord> words) {
        return SourceWord.reordered(words, order(words, move -> true));
    }

    /** Returns the prior probability that a word and its head swap sides in translation. Zero forbids the swap. */
    default double chanceOfSwap(List<SourceWord> sentence, int position) {
        return 0.15;
    }

    default TargetGrammar targetGrammar() {
        return TargetGrammar.NONE;
    }

    default Orthography orthography() {
        return Orthography.AS_GIVEN;
    }
}
