package mostek.align;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import mostek.corpus.Pair;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.LanguagePair;

/** A pair with dictionary and spelling scores for each source and target word. Matrices are indexed [source][target]. */
final class Bitext {
    /** The score when the dictionary lists a word of the same family, such as the other aspect of a verb. */
    static final float RELATED = 0.5f;
    /** The factor when the dictionary lists the word only as a piece of a longer entry. */
    private static final float PIECE = 0.6f;

    final Pair pair;
    final BitextSide source;
    final BitextSide target;
    /** How well a dictionary supports each link, from 0 to 1. */
    final float[][] dictionaryScore;
    /** How similar the two words are in spelling, from 0 to 1. */
    final float[][] spellingScore;
    /** For a compound, the part that the evidence is about; -1 for the whole word. */
    final byte[][] matchedPart;

    /** Makes bitexts for one pair of languages. Threads may share it. */
    static final class Reader {
        private final Language source;
        private final Language target;
        private final Dictionary dictionary;
        private final Map<String, Spelling> spellings = new ConcurrentHashMap<>();

        Reader(LanguagePair languages, Dictionary dictionary) {
            source = languages.source();
            target = languages.target();
            this.dictionary = dictionary;
        }

        Bitext read(Pair pair) {
            return new Bitext(pair, this);
        }
    }

    private Bitext(Pair pair, Reader reader) {
        this.pair = pair;
        source = new BitextSide(pair.source(), reader.source, reader.spellings);
        target = new BitextSide(pair.target(), reader.target, reader.spellings);
        dictionaryScore = new float[source.size][target.size];
        spellingScore = new float[source.size][target.size];
        matchedPart = new byte[source.size][target.size];
        for (int i = 0; i < source.size; i++) {
            Arrays.fill(matchedPart[i], (byte) -1);
            compare(i, -1, source.spellings[i]);
            for (String headword : source.headwords.get(i)) {
                lookUp(i, -1, reader.dictionary.startingWith(headword));
            }
            for (Dictionary.Entry expression : reader.dictionary.expressionsWith(source.forms[i])) {
                if (expression.source().stream()
                        .allMatch(word -> List.of(source.forms).contains(word)
                                || List.of(source.lemmas).contains(word))) {
                    match(i, -1, expression.target());
                }
            }
            List<String> parts = source.parts.get(i);
            for (int part = 0; parts.size() > 1 && part < parts.size(); part++) {
                compare(i, part, reader.spellings.computeIfAbsent(parts.get(part), Spelling::new));
                lookUp(i, part, reader.dictionary.startingWith(parts.get(part)));
                lookUp(i, part, reader.dictionary.builtIn(parts.get(part) + "-"));
            }
        }
    }

    private void compare(int word, int part, Spelling spelling) {
        // Function words such as "Sie" and "się" are alike only by chance.
        boolean mayBeLoan = source.classes[word].isContent() || source.classes[word] == WordClass.PUNCTUATION;
        for (int j = 0; j < target.size; j++) {
            recordScore(
                    spellingScore,
                    word,
                    part,
                    j,
                    part < 0 && source.forms[word].equals(target.forms[j])
                            ? 1
                            : mayBeLoan ? spelling.similarity(target.spellings[j]) : 0);
        }
    }

    private void recordScore(float[][] evidence, int word, int part, int other, float strength) {
        if (strength > Math.max(dictionaryScore[word][other], spellingScore[word][other])) {
            matchedPart[word][other] = (byte) part;
        }
        evidence[word][other] = Math.max(evidence[word][other], strength);
    }

    private void lookUp(int word, int part, List<Dictionary.Entry> entries) {
        for (Dictionary.Entry entry : entries) {
            int length = entry.source().size();
            if (length == 1 || (part < 0 && continues(word, entry.source()))) {
                for (int i = word; i < word + length; i++) {
                    match(i, part, entry.target());
                    if (!entry.partner().isEmpty()) {
                        match(i, part, List.of(entry.partner()));
                    }
                }
            }
        }
    }

    private boolean continues(int start, List<String> words) {
        return start + words.size() <= source.size
                && IntStream.range(1, words.size())
                        .allMatch(i -> words.get(i).equals(source.forms[start + i])
                                || words.get(i).equals(source.lemmas[start + i]));
    }

    private void match(int word, int part, List<String> translation) {
        for (int k = 0; k < translation.size(); k++) {
            for (int j = 0; j < target.size; j++) {
                float strength = wordSimilarity(translation.get(k), j);
                if (strength > 0 && !standsAt(translation, j - k)) {
                    strength = target.classes[j].isContent() ? strength * PIECE : 0;
                }
                recordScore(dictionaryScore, word, part, j, strength);
            }
        }
    }

    private boolean standsAt(List<String> translation, int start) {
        return translation.size() == 1
                || (start >= 0
                        && start + translation.size() <= target.size
                        && IntStream.range(0, translation.size())
                                .allMatch(k -> wordSimilarity(translation.get(k), start + k) > 0));
    }

    private float wordSimilarity(String listedWord, int position) {
        String lemma = target.lemmas[position];
        if (listedWord.equalsIgnoreCase(lemma) || listedWord.equalsIgnoreCase(target.forms[position])) {
            return 1;
        }
        int stem = Math.max(4, Math.min(listedWord.length(), lemma.length()) - 3);
        return listedWord.regionMatches(true, 0, lemma, 0, stem) ? RELATED : 0;
    }

    boolean isParsed() {
        return source.isParsed() && target.isParsed();
    }
}
