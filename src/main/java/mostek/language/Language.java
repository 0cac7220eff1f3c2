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
 * What Mostek knows of a language. A project hands one to its users, with the parser that has learned from that project. The
 * defaults are those of a language of which nothing is known. Threads may share it.
 */
public interface Language {
    String code();

    Tokenizer tokenizer();

    /** Where a language has no dictionary, its words never change. */
    Synthesis synthesis();

    default boolean hasParser() {
        return false;
    }

    /** The first call loads the dictionaries, which takes about a second, and may have to learn. */
    default Optional<Parser> parser() {
        return Optional.empty();
    }

    /** The same language, read by another parser. */
    default Language parsingWith(Supplier<Parser> learned) {
        return this;
    }

    /** The parser with the groups of words that this text shows. */
    default Parser adaptedTo(List<Sentence> text, Parser parser) {
        return parser;
    }

    /** The arcs that its grammar allows. */
    default List<AllowedArc> attachments() {
        return List.of();
    }

    /** The sentence with lemmas and heads, parsed now if it has none and there is a parser. */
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

    /** How the word at a position is written where capitals mean nothing special; empty if it is no ordinary word. */
    default Optional<String> inUsualCase(List<String> forms, int position, Predicate<String> isKnown) {
        String lower = forms.get(position).toLowerCase(Locale.ROOT);
        return Stream.of(lower, Capitals.upperFirst(lower)).filter(isKnown).findFirst();
    }

    /** Whether its dictionary has the form, with or without a capital. With no dictionary, anything may be a word. */
    default boolean hasWord(String lowerCased) {
        return true;
    }

    /** The lemmas that a form may have, in lower case. */
    default Set<String> lemmasOf(String form) {
        return Set.of();
    }

    /** The parts of a lower-cased noun; the noun alone if it is no compound. */
    default List<String> parts(String noun) {
        return Hyphens.parts(noun, List::of);
    }

    /** The same where one of them is given; empty if the noun only happens to hold its letters. */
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

    /** The preposition inside a word such as "darauf"; else empty. */
    default String prepositionIn(SourceWord word) {
        return "";
    }

    /** Whether a role such as "in+acc" names a motion, and not just the one case of its preposition. */
    default boolean showsMotion(String role) {
        return false;
    }

    /** The ways to write these parts as one word. */
    default List<String> compoundsOf(List<String> parts) {
        return List.of(String.join("-", parts));
    }

    /** What a lemma shares with most words of its family. */
    default String stemOf(String lemma) {
        return lemma.substring(0, Math.min(lemma.length(), 5));
    }

    /** Lemmas of the same family, closest first. */
    default List<String> relativesOf(String lemma) {
        return List.of();
    }

    /** Whether it can read the forms of a verb with this infinitive. */
    default boolean isVerb(String infinitive) {
        return false;
    }

    /** The verb whose participle a word is. */
    default Optional<String> verbOf(String participle) {
        return Optional.empty();
    }

    /** A lower-cased word without its endings. All regular forms of a lemma share it, so terms are indexed by it. */
    default String withoutEndings(String word) {
        return word;
    }

    /** The words of a sentence that is to be translated, or has been. */
    default List<SourceWord> sourceWords(Sentence sentence) {
        return SourceWord.plain(sentence);
    }

    /** The positions of the words in the order in which they are best translated, by those moves that are allowed. */
    default List<Integer> order(List<SourceWord> words, Predicate<Construction> allowed) {
        return IntStream.range(0, words.size()).boxed().toList();
    }

    /** The words in that order, by all moves. */
    default List<SourceWord> ordered(List<SourceWord> words) {
        return SourceWord.reordered(words, order(words, move -> true));
    }

    /** Before any pair is seen, the chance that a source word's translation changes sides with its head's; 0 if it never does. */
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
