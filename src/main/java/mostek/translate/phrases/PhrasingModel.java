package mostek.translate.phrases;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import mostek.align.PhraseProjection;
import mostek.language.synthesis.SourceWord;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.sgd.crf.CRFModel;
import org.tribuo.classification.sgd.crf.CRFTrainer;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.optimisers.AdaGrad;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.MutableSequenceDataset;
import org.tribuo.sequence.SequenceExample;

/**
 * The phrasing model generator (the paper's section 5): a CRF that cuts a source sentence into phrases. Threads may
 * share it.
 */
public final class PhrasingModel {
    /** The most sentences to train on, as more add little and cost time. */
    private static final int MOST_SENTENCES = 4000;

    private static final int EPOCHS = 3;
    private static final LabelFactory LABELS = new LabelFactory();
    /** Tribuo reports its progress; a logger keeps its level only while something refers to it. */
    private static final Logger TRIBUO = Logger.getLogger("org.tribuo");

    private final Features features;
    private final Optional<CRFModel> model;

    /** What the model sees of a word. */
    public enum Tags {
        /** The part of speech. */
        REDUCED,
        /** The part of speech with its morphological features. */
        FULL,
        /** The part of speech, and beyond the paper the word's relation and, for a closed-class word, its lemma. */
        PARSED
    }

    /** {@code order} is the length of the longest n-gram of tags. */
    public record Features(Tags tags, int order) {
        public static final Features DEFAULT = new Features(Tags.PARSED, 2);
    }

    public PhrasingModel(List<ChunkedSentence> sentences, Features features) {
        this.features = features;
        TRIBUO.setLevel(Level.WARNING);
        MutableSequenceDataset<Label> data =
                new MutableSequenceDataset<>(new SimpleDataSourceProvenance("projected phrases", LABELS), LABELS);
        sentences.stream().limit(MOST_SENTENCES).forEach(each -> data.add(sequence(each.words(), each.labels())));
        model = sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new CRFTrainer(new AdaGrad(0.1, 0.1), sentences.size() < 200 ? 4 * EPOCHS : EPOCHS, -1, 1L)
                                .train(data, Map.of()));
    }

    /** Chunks a sentence. If there was no training data, each word is a phrase of its own. */
    public ChunkedSentence cut(List<SourceWord> words) {
        List<String> none = Collections.nCopies(words.size(), PhraseProjection.OUTSIDE);
        return ChunkedSentence.labelled(
                words,
                model.map(crf -> crf.predict(sequence(words, none)).stream()
                                .map(prediction -> prediction.getOutput().getLabel())
                                .toList())
                        .orElse(none));
    }

    private SequenceExample<Label> sequence(List<SourceWord> words, List<String> labels) {
        return new SequenceExample<>(IntStream.range(0, words.size())
                .<org.tribuo.Example<Label>>mapToObj(i -> {
                    String[] names = featuresOf(words, i).toArray(String[]::new);
                    double[] ones = new double[names.length];
                    Arrays.fill(ones, 1);
                    return new ArrayExample<>(new Label(labels.get(i)), names, ones);
                })
                .toList());
    }

    /** Each n-gram of tags that includes the word. */
    private List<String> featuresOf(List<SourceWord> words, int word) {
        List<String> names = new ArrayList<>(List.of("bias"));
        for (int length = 1; length <= features.order(); length++) {
            for (int first = word - length + 1; first <= word; first++) {
                names.add((first - word)
                        + IntStream.range(first, first + length)
                                .mapToObj(i -> i < 0 || i >= words.size() ? "edge" : tagOf(words.get(i)))
                                .collect(joining(" ", " ", "")));
            }
        }
        if (features.tags() == Tags.PARSED) {
            SourceWord own = words.get(word);
            names.add("relation " + own.relation() + Integer.signum(own.head() - word)
                    + (own.head() < 0 ? "" : words.get(own.head()).token().tag()));
            names.add("word " + own.key());
            names.add("after "
                    + (word == 0
                            ? ""
                            : words.get(word - 1).relation()
                                    + (words.get(word - 1).head() == word)
                                    + (words.get(word - 1).head() == own.head())));
            names.add("under "
                    + words.stream()
                            .filter(other -> other.relation().equals("case")
                                    && other.head() >= 0
                                    && (other.head() == word || other.head() == own.head()))
                            .map(SourceWord::key)
                            .findFirst()
                            .orElse(""));
        }
        return names;
    }

    private String tagOf(SourceWord word) {
        return word.token().tag()
                + (features.tags() == Tags.FULL ? " " + word.token().features() : "");
    }
}
