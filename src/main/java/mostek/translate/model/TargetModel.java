package mostek.translate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.NgramModel;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.Word;
import mostek.support.PackedFields;

/**
 * The target language models. The chart uses trigrams of lexemes and of word classes, without the function words that
 * the generator adds. Finished sentences are reranked by trigrams of forms, which back off to word classes with their
 * cases.
 */
public final class TargetModel {
    /** Stands for a {@link #codeOf code} where the left context is not known yet. */
    public static final int NO_WORD = -1;

    /** About the number of distinct lexemes in 100 sentences, the smallest corpus that the weights are tuned for. */
    private static final double USUAL_LEXEMES = 400;

    private static final int CLASS_BITS = 11;
    public static final int START = code(NgramModel.START, NgramModel.START);
    public static final int END = code(NgramModel.END, NgramModel.END);

    private final Layer forms;
    private final Layer shapes;
    private final Layer lexemes;
    private final Layer classes;
    private final Map<Word, int[]> symbols;

    /** What a layer takes from each word. */
    private enum Unit {
        FORM,
        SHAPE,
        LEXEME,
        CLASS;

        String of(Word word) {
            return switch (this) {
                case FORM -> normal(word.form);
                case SHAPE -> word.shape();
                case LEXEME -> normal(word.lexeme());
                case CLASS -> word.wordClass();
            };
        }
    }

    private static final class Layer {
        final Map<String, Integer> numbers;
        final int size;
        final Unit unit;
        final NgramModel model;

        @PackedFields({"numbers", "size", "unit", "model"})
        Layer(Map<String, Integer> numbers, int size, Unit unit, NgramModel model) {
            this.numbers = numbers;
            this.size = size;
            this.unit = unit;
            this.model = model;
        }

        Layer(List<Word[]> sentences, Unit unit) {
            numbers = new HashMap<>();
            this.unit = unit;
            Map<Word, Integer> known = new HashMap<>();
            List<int[]> numbered = new ArrayList<>(sentences.size());
            for (Word[] words : sentences) {
                int[] row = new int[words.length];
                Arrays.setAll(row, at -> known.computeIfAbsent(words[at], this::numberFor));
                numbered.add(row);
            }
            size = numbers.size();
            model = new NgramModel(numbered, size + NgramModel.FIRST_SYMBOL);
        }

        Layer without(List<Word[]> heldOut) {
            return new Layer(
                    numbers,
                    size,
                    unit,
                    model.without(heldOut.stream()
                            .map(words -> Stream.of(words).mapToInt(this::of).toArray())
                            .toList()));
        }

        private int numberFor(Word word) {
            return numbers.computeIfAbsent(unit.of(word), text -> numbers.size() + NgramModel.FIRST_SYMBOL);
        }

        int of(Word word) {
            return numbers.getOrDefault(unit.of(word), NgramModel.UNKNOWN);
        }

        double probability(int first, int second, int word) {
            return model.probability(first, second, word, model.probability(word));
        }
    }

    @PackedFields({"forms", "shapes", "lexemes", "classes"})
    private TargetModel(Layer forms, Layer shapes, Layer lexemes, Layer classes) {
        symbols = new ConcurrentHashMap<>();
        this.forms = forms;
        this.shapes = shapes;
        this.lexemes = lexemes;
        this.classes = classes;
    }

    private TargetModel(TargetModel whole, List<Word[]> sentences, List<Word[]> content) {
        symbols = whole.symbols;
        forms = whole.forms.without(sentences);
        shapes = whole.shapes.without(sentences);
        lexemes = whole.lexemes.without(content);
        classes = whole.classes.without(content);
    }

    private TargetModel(List<Word[]> sentences, List<Word[]> content) {
        this(
                new Layer(sentences, Unit.FORM),
                new Layer(sentences, Unit.SHAPE),
                new Layer(content, Unit.LEXEME),
                new Layer(content, Unit.CLASS));
    }

    TargetModel(List<Word[]> sentences, TargetGrammar grammar) {
        this(sentences, contentOf(sentences, grammar));
    }

    TargetModel without(List<Word[]> sentences, TargetGrammar grammar) {
        return new TargetModel(this, sentences, contentOf(sentences, grammar));
    }

    private static List<Word[]> contentOf(List<Word[]> sentences, TargetGrammar grammar) {
        return sentences.stream()
                .map(words -> {
                    int[] served = grammar.hostPositions(words);
                    return IntStream.range(0, words.length)
                            .filter(at -> served[at] < 0)
                            .mapToObj(at -> words[at])
                            .toArray(Word[]::new);
                })
                .toList();
    }

    private static String normal(String text) {
        return Character.isDigit(text.charAt(0)) ? "0" : text.toLowerCase(Locale.ROOT);
    }

    private static int code(int lexeme, int wordClass) {
        return (lexeme << CLASS_BITS) | (wordClass < 1 << CLASS_BITS ? wordClass : NgramModel.UNKNOWN);
    }

    private int[] symbolsOf(Word word) {
        int[] known = symbols.get(word);
        if (known == null) {
            known = new int[] {code(lexemes.of(word), classes.of(word)), forms.of(word), shapes.of(word)};
            symbols.put(word, known);
        }
        return known;
    }

    /** The word's lexeme and class as one number, which is all that the chart knows of it. */
    public int codeOf(Word word) {
        return symbolsOf(word)[0];
    }

    private static int lexemeOf(int code) {
        return code == NO_WORD ? NgramModel.NO_CONTEXT : code >>> CLASS_BITS;
    }

    private static int classOf(int code) {
        return code == NO_WORD ? NgramModel.NO_CONTEXT : code & ((1 << CLASS_BITS) - 1);
    }

    /** Whether the training text has this lower-cased form. */
    public boolean hasForm(String form) {
        return forms.model.occurrences(forms.numbers.getOrDefault(form, NgramModel.UNKNOWN)) > 0;
    }

    /** How often the training text has these lexemes in a row. */
    public int occurrences(List<Word> words) {
        int[] numbers = new int[words.size()];
        Arrays.setAll(numbers, at -> lexemeOf(codeOf(words.get(at))));
        return lexemes.model.occurrences(numbers);
    }

    /** A penalty factor for a tiny vocabulary. Without it every word is likely, and the word bonus would pad translations. */
    private double smallTextPenalty(int code) {
        return code == END ? 1 : Math.min(1, (lexemes.size + 1) / USUAL_LEXEMES);
    }

    /** The log probability of a word's lexeme after two others. All are given by their codes. */
    public float ofLexeme(int first, int second, int word) {
        return (float) Math.log(
                smallTextPenalty(word) * lexemes.probability(lexemeOf(first), lexemeOf(second), lexemeOf(word)));
    }

    public float ofClass(int first, int second, int word) {
        return (float)
                Math.log(smallTextPenalty(word) * classes.probability(classOf(first), classOf(second), classOf(word)));
    }

    /**
     * Sets the language model features for some words. {@code opens} and {@code closes} say whether they start and end
     * a sentence.
     */
    public void scoreLexemes(List<Word> words, boolean opens, boolean closes, float[] features) {
        int first = opens ? START : NO_WORD;
        int second = first;
        features[ScoreFeature.LEMMA_MODEL.index] = 0;
        features[ScoreFeature.TAG_MODEL.index] = 0;
        for (int at = 0; at < words.size() + (closes ? 1 : 0); at++) {
            int word = at < words.size() ? codeOf(words.get(at)) : END;
            features[ScoreFeature.LEMMA_MODEL.index] += ofLexeme(first, second, word);
            features[ScoreFeature.TAG_MODEL.index] += ofClass(first, second, word);
            first = second;
            second = word;
        }
        // The lexeme scores approximate the form scores until the forms are generated.
        features[ScoreFeature.LANGUAGE_MODEL.index] = features[ScoreFeature.LEMMA_MODEL.index];
        features[ScoreFeature.CASE_MODEL.index] = features[ScoreFeature.TAG_MODEL.index];
    }

    /** Sets the {@code LANGUAGE_MODEL} and {@code CASE_MODEL} features from the forms of a finished sentence. */
    public void scoreForms(List<Word> words, float[] features) {
        int[] first = {START, NgramModel.START, NgramModel.START};
        int[] second = first;
        features[ScoreFeature.LANGUAGE_MODEL.index] = 0;
        features[ScoreFeature.CASE_MODEL.index] = 0;
        for (int at = 0; at <= words.size(); at++) {
            int[] word = at < words.size() ? symbolsOf(words.get(at)) : new int[] {END, NgramModel.END, NgramModel.END};
            double shape = shapes.probability(first[2], second[2], word[2]);
            int lexeme = lexemes.model.occurrences(lexemeOf(word[0]));
            double amongItsClass = (lexeme + 0.3)
                    / (Math.max(classes.model.occurrences(classOf(word[0])), lexeme) + 0.1 * lexemes.size + 1);
            double form = forms.model.probability(
                    first[1], second[1], word[1], (forms.model.probability(word[1]) + shape * amongItsClass) / 2);
            features[ScoreFeature.LANGUAGE_MODEL.index] += (float) Math.log(form * smallTextPenalty(word[0]));
            features[ScoreFeature.CASE_MODEL.index] += (float) Math.log(shape * smallTextPenalty(word[0]));
            first = second;
            second = word;
        }
    }
}
