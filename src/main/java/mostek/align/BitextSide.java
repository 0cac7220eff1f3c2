package mostek.align;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** One sentence as the aligners see it. */
final class BitextSide {
    final Sentence sentence;
    final int size;
    /** The forms in lower case. The lemmas are in lower case too. */
    final String[] forms;

    final String[] lemmas;
    final Spelling[] spellings;
    final WordClass[] classes;
    final String[] relations;
    /** The head of each word. Without a dependency tree, each word depends on the one before it. */
    final int[] heads;
    /** For each word, its lemma, or the lemmas of its parts if it is a compound. */
    final List<List<String>> parts = new ArrayList<>();

    /** The word positions after pre-ordering, which puts a German clause into the order of a Polish one. */
    final List<Integer> order;

    final Language language;
    /** The dictionary headwords of each word. A separable verb and its prefix both have the whole verb. */
    final List<List<String>> headwords = new ArrayList<>();

    private final BitSet negations = new BitSet();

    BitextSide(Sentence sentence, Language language, Map<String, Spelling> knownSpellings) {
        this.sentence = sentence;
        size = sentence.size();
        this.language = language;
        List<SourceWord> words = isParsed() ? language.sourceWords(sentence) : SourceWord.plain(sentence);
        order = isParsed()
                ? language.order(words, move -> true)
                : IntStream.range(0, size).boxed().toList();
        forms = new String[size];
        lemmas = new String[size];
        spellings = new Spelling[size];
        classes = new WordClass[size];
        relations = new String[size];
        heads = new int[size];
        for (int i = 0; i < size; i++) {
            Token token = sentence.tokens().get(i);
            forms[i] = token.form().toLowerCase(Locale.ROOT);
            lemmas[i] = token.key();
            spellings[i] = knownSpellings.computeIfAbsent(lemmas[i], Spelling::new);
            SourceWord word = words.get(i);
            // Where the language has a clause analyser, its tree is better than the parser's.
            boolean isRead = !word.relation().isEmpty();
            relations[i] = isRead
                    ? word.relation()
                    : isParsed() ? sentence.dependencies().get(i).relation() : "";
            heads[i] = isRead
                    ? word.head()
                    : isParsed() ? sentence.dependencies().get(i).head() : i - 1;
            classes[i] = WordClass.of(word.token(), relations[i], language);
            negations.set(
                    i,
                    word.negates()
                            || (!isRead
                                    && token.tag().equals("PART")
                                    && language.synthesis().listed(forms[i], "PART").role == Word.Role.NEGATION));
            headwords.add(Stream.concat(
                            Stream.of(lemmas[i], forms[i]),
                            language.headwordsOf(word.is("compound:prt") ? words.get(word.head()) : word).stream())
                    .distinct()
                    .toList());
            parts.add(
                    classes[i] == WordClass.NOUN || classes[i] == WordClass.UNTAGGED || forms[i].indexOf('-') > 0
                            ? language.parts(lemmas[i])
                            : List.of(lemmas[i]));
        }
    }

    boolean isParsed() {
        return !sentence.dependencies().isEmpty();
    }

    boolean negates(int word) {
        return negations.get(word);
    }

    boolean hasNegation() {
        return !negations.isEmpty();
    }

    boolean isCompound(int word) {
        return parts.get(word).size() > 1;
    }

    /** Whether the word has a digit or a capital after its first letter, as numbers and acronyms do. */
    boolean isCode(int word) {
        String form = sentence.form(word);
        for (int i = 0; i < form.length(); i++) {
            if (Character.isDigit(form.charAt(i)) || (i > 0 && Character.isUpperCase(form.charAt(i)))) {
                return true;
            }
        }
        return false;
    }
}
