package mostek.language;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a trigram model of some sentences in the ARPA format. The back-off weights reproduce its interpolation exactly. */
public final class Arpa {
    private final List<String> words = new ArrayList<>(List.of("<unk>", "<s>", "</s>"));
    private final List<Set<List<Integer>>> ngrams =
            List.of(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    private final NgramModel model;

    /** Counts the sentences. No word may contain a space, or be ARPA's symbol for an unknown word, a start or an end. */
    public Arpa(List<List<String>> sentences) {
        Map<String, Integer> numbers = new HashMap<>();
        List<int[]> numbered = sentences.stream()
                .map(sentence -> sentence.stream()
                        .mapToInt(word -> numbers.computeIfAbsent(word, unseen -> {
                            words.add(word);
                            return words.size() - 1;
                        }))
                        .toArray())
                .toList();
        model = new NgramModel(numbered, words.size());
        IntStream.range(0, words.size()).forEach(word -> ngrams.get(0).add(List.of(word)));
        for (int[] sentence : numbered) {
            List<Integer> row = Stream.of(
                            IntStream.of(NgramModel.START), IntStream.of(sentence), IntStream.of(NgramModel.END))
                    .flatMap(IntStream::boxed)
                    .toList();
            for (int order = 2; order <= 3; order++) {
                for (int start = 0; start + order <= row.size(); start++) {
                    ngrams.get(order - 1).add(List.copyOf(row.subList(start, start + order)));
                }
            }
        }
    }

    public void writeTo(Writer out) throws IOException {
        out.write("\\data\\\n");
        for (int order = 1; order <= 3; order++) {
            out.write("ngram " + order + "=" + ngrams.get(order - 1).size() + "\n");
        }
        for (int order = 1; order <= 3; order++) {
            out.write("\n\\" + order + "-grams:\n");
            for (List<Integer> ngram : ngrams.get(order - 1)) {
                out.write(log(probability(ngram)) + "\t"
                        + ngram.stream().map(words::get).collect(joining(" "))
                        + (order < 3 ? "\t" + log(backOff(ngram)) : "") + "\n");
            }
        }
        out.write("\n\\end\\\n");
    }

    private static String log(double value) {
        return value == 0 ? "-99" : String.format(Locale.ROOT, "%.6f", Math.log10(value));
    }

    /** Returns the probability of the n-gram's last word. {@link NgramModel} pads with two start symbols, and ARPA with one. */
    private double probability(List<Integer> ngram) {
        int word = ngram.get(ngram.size() - 1);
        int second = ngram.size() > 1 ? ngram.get(ngram.size() - 2) : NgramModel.NO_CONTEXT;
        int first = ngram.size() > 2 ? ngram.get(0) : second == NgramModel.START ? second : NgramModel.NO_CONTEXT;
        return word == NgramModel.START ? 0 : model.probability(first, second, word, model.probability(word));
    }

    /** Returns the context's back-off weight. It is measured on the unknown word, which never follows any context. */
    private double backOff(List<Integer> context) {
        List<Integer> unseen =
                Stream.concat(context.stream(), Stream.of(NgramModel.UNKNOWN)).toList();
        return probability(unseen) / probability(unseen.subList(1, unseen.size()));
    }
}
