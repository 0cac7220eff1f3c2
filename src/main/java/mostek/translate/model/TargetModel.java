package mostek.translate.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.language.NgramModel;
import mostek.language.synthesis.Word;
import mostek.support.Numbering;
import mostek.support.Packer;
import mostek.support.Unpacker;

/** The language model: trigrams of forms that fall back on lemmas and tags, and trigrams of those two on their own. */
public final class TargetModel {
    /** About the lemmas of 100 sentences, the least that the weights are tuned for. */
    private static final double USUAL_LEMMAS = 400;

    private final Layer forms;
    private final Layer lemmas;
    private final Layer tags;
    private final Map<String, Integer> tagCounts;
    private final Map<Word, int[]> symbols = new ConcurrentHashMap<>();

    private static final class Layer {
        final Map<String, Integer> numbers;
        final int size;
        final Function<Word, String> key;
        final NgramModel model;

        Layer(Unpacker in, Function<Word, String> key) {
            this.key = key;
            numbers = in.lazyMap(Unpacker::number);
            size = in.number();
            model = new NgramModel(in);
        }

        Layer(List<Word[]> sentences, Function<Word, String> key) {
            numbers = new HashMap<>();
            this.key = key;
            Map<Word, Integer> known = new HashMap<>();
            List<int[]> numbered = sentences.stream()
                    .map(words -> Stream.of(words)
                            .mapToInt(word -> known.computeIfAbsent(
                                    word,
                                    unseen -> numbers.computeIfAbsent(
                                            key.apply(word), text -> numbers.size() + NgramModel.FIRST_SYMBOL)))
                            .toArray())
                    .toList();
            size = numbers.size();
            model = new NgramModel(numbered, size + NgramModel.FIRST_SYMBOL);
        }

        int of(Word word) {
            return numbers.getOrDefault(key.apply(word), NgramModel.UNKNOWN);
        }
    }

    TargetModel(Unpacker in) {
        forms = new Layer(in, TargetModel::form);
        lemmas = new Layer(in, TargetModel::lemma);
        tags = new Layer(in, word -> word.shape);
        tagCounts = in.lazyMap(Unpacker::number);
    }

    TargetModel(List<Word[]> sentences) {
        forms = new Layer(sentences, TargetModel::form);
        lemmas = new Layer(sentences, TargetModel::lemma);
        tags = new Layer(sentences, word -> word.shape);
        tagCounts = new HashMap<>();
        sentences.forEach(words -> Stream.of(words).forEach(word -> tagCounts.merge(word.tag(), 1, Integer::sum)));
    }

    void pack(Packer out) {
        for (Layer layer : List.of(forms, lemmas, tags)) {
            layer.model.pack(out.lazyMap(layer.numbers, out::number).number(layer.size));
        }
        out.lazyMap(tagCounts, out::number);
    }

    private static String form(Word word) {
        return normal(word.form);
    }

    private static String lemma(Word word) {
        return normal(word.lemma());
    }

    private static String normal(String text) {
        return Character.isDigit(text.charAt(0)) ? "0" : text.toLowerCase(Locale.ROOT);
    }

    private int[] symbolsOf(Word word) {
        int[] known = symbols.get(word);
        return known != null
                ? known
                : symbols.computeIfAbsent(
                        word, key -> new int[] {
                            forms.of(word), lemmas.of(word), tags.of(word), tagCounts.getOrDefault(word.tag(), 0)
                        });
    }

    /** The same for all forms of a lemma, and 0 for one that the text lacks. */
    int lemmaNumber(Word word) {
        return symbolsOf(word)[1];
    }

    /** How often the text has these lemmas in a row. */
    public int occurrences(List<Word> words) {
        int[] numbers = new int[words.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = lemmaNumber(words.get(i));
        }
        return lemmas.model.occurrences(numbers);
    }

    public Scorer scorer() {
        return new Scorer();
    }

    /** Scores rows of words, and remembers each trigram. One thread uses it, for one sentence. */
    public final class Scorer {
        private static final int EDGE = Integer.MAX_VALUE;

        private final Numbering contexts = new Numbering();
        private final Numbering trigrams = new Numbering();
        private float[] scores = new float[3 << 10];

        /** Sets the three features. Without {@code opens}, what comes before the words is not known yet. */
        public void score(Word[] words, boolean opens, boolean closes, float[] features) {
            features[Feature.LANGUAGE_MODEL.slot] = 0;
            features[Feature.LEMMA_MODEL.slot] = 0;
            features[Feature.TAG_MODEL.slot] = 0;
            int first = opens ? EDGE : 0;
            int second = first;
            for (int i = 0; i < words.length + (closes ? 1 : 0); i++) {
                int word = i < words.length ? words[i].id : EDGE;
                int limit = trigrams.limit();
                int at = 3 * trigrams.add(contexts.add(first, second), word);
                if (at == 3 * limit) {
                    compute(words, i, opens, at);
                }
                features[Feature.LANGUAGE_MODEL.slot] += scores[at];
                features[Feature.LEMMA_MODEL.slot] += scores[at + 1];
                features[Feature.TAG_MODEL.slot] += scores[at + 2];
                first = second;
                second = word;
            }
        }

        private void compute(Word[] words, int position, boolean opens, int at) {
            int[][] gram = new int[3][];
            for (int k = 0; k < 3; k++) {
                int i = position - 2 + k;
                int edge = i >= 0 ? NgramModel.END : opens ? NgramModel.START : NgramModel.NO_CONTEXT;
                gram[k] = i >= 0 && i < words.length ? symbolsOf(words[i]) : new int[] {edge, edge, edge, 0};
            }
            int[] word = gram[2];
            double tag = tags.model.probability(gram[0][2], gram[1][2], word[2], tags.model.probability(word[2]));
            double lemma = lemmas.model.probability(gram[0][1], gram[1][1], word[1], lemmas.model.probability(word[1]));
            double lemmaAmongItsKind = (lemmas.model.occurrences(word[1]) + 0.3)
                    / (Math.max(word[3], lemmas.model.occurrences(word[1])) + 0.1 * lemmas.size + 1);
            double form = forms.model.probability(
                    gram[0][0], gram[1][0], word[0], (forms.model.probability(word[0]) + tag * lemmaAmongItsKind) / 2);
            scores = at + 3 > scores.length ? Arrays.copyOf(scores, 2 * scores.length) : scores;
            // A tiny text finds every word likely, and translations would be padded for the sake of the word bonus.
            double scarcity = position < words.length ? Math.log(Math.min(1, (lemmas.size + 1) / USUAL_LEMMAS)) : 0;
            scores[at] = (float) (Math.log(form) + scarcity);
            scores[at + 1] = (float) (Math.log(lemma) + scarcity);
            scores[at + 2] = (float) (Math.log(tag) + scarcity);
        }
    }
}
