package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Link;
import mostek.support.Numbering;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How alike source and target words are distributed over the pairs, and how alike they are spelled. */
final class Distribution {
    private static final double COGNATE = 0.65;
    private static final int SHORTEST_COGNATE = 4;
    private static final int LONGEST_COGNATE = 40;
    private final Vocabulary source;
    private final Vocabulary target;
    private final Numbering numbering = new Numbering();
    private int[] together = new int[1 << 10];

    Distribution(Vocabulary source, Vocabulary target) {
        this.source = source;
        this.target = target;
        for (int id = 0; id < source.sentences.length; id++) {
            int[] targets = IntStream.of(target.sentences[id]).distinct().toArray();
            for (int one : IntStream.of(source.sentences[id]).distinct().toArray()) {
                for (int other : targets) {
                    int number = numbering.add(one, other);
                    together = number < together.length ? together : Arrays.copyOf(together, 2 * number);
                    together[number]++;
                }
            }
        }
    }

    private double dice(int one, int other) {
        return 2.0
                * together[numbering.find(one, other)]
                / (source.sentencesWith(one).length + target.sentencesWith(other).length);
    }

    static boolean areCognates(String one, String other) {
        int longer = Math.max(one.length(), other.length());
        int edits = longer < SHORTEST_COGNATE || longer > LONGEST_COGNATE ? 0 : (int) (longer * (1 - COGNATE));
        return Math.abs(one.length() - other.length()) <= edits
                && new LevenshteinDistance(edits).apply(one, other) >= 0;
    }

    /** Equation 7, which combines the similarity of distribution with the number of cognates. */
    static double similarity(double distribution, int cognates) {
        return (distribution + cognates) / (1 + cognates);
    }

    InPair in(int pair) {
        return new InPair(source.sentences[pair], target.sentences[pair]);
    }

    /** The scores of one pair's words. */
    final class InPair {
        private final int[] sourceWords;
        private final int[] targetWords;
        private final double[][] dice;
        private final boolean[][] cognate;

        private InPair(int[] sourceWords, int[] targetWords) {
            this.sourceWords = sourceWords;
            this.targetWords = targetWords;
            dice = new double[sourceWords.length][targetWords.length];
            cognate = new boolean[sourceWords.length][targetWords.length];
            for (int i = 0; i < sourceWords.length; i++) {
                for (int j = 0; j < targetWords.length; j++) {
                    dice[i][j] = dice(sourceWords[i], targetWords[j]);
                    cognate[i][j] = !source.isStopWord(sourceWords[i])
                            && !target.isStopWord(targetWords[j])
                            && areCognates(source.spelling(sourceWords[i]), target.spelling(targetWords[j]));
                }
            }
        }

        /**
         * Most fragments occur once, where Dice's coefficient of the whole says nothing. So each word counts with its
         * best partner in the other fragment, and a closed-class word counts less.
         */
        double similarity(int[] sources, int[] targets) {
            double sum = 0;
            double weights = 0;
            int cognates = 0;
            double[] bestOfTarget = new double[targets.length];
            for (int i : sources) {
                double best = 0;
                for (int k = 0; k < targets.length; k++) {
                    double score = cognate[i][targets[k]] ? 1 : dice[i][targets[k]];
                    best = Math.max(best, score);
                    bestOfTarget[k] = Math.max(bestOfTarget[k], score);
                    cognates += cognate[i][targets[k]] && sources.length + targets.length <= 4 ? 1 : 0;
                }
                sum += weight(source, sourceWords[i]) * best;
                weights += weight(source, sourceWords[i]);
            }
            for (int k = 0; k < targets.length; k++) {
                sum += weight(target, targetWords[targets[k]]) * bestOfTarget[k];
                weights += weight(target, targetWords[targets[k]]);
            }
            return Distribution.similarity(sum / weights, cognates);
        }

        private static double weight(Vocabulary side, int term) {
            return side.isStopWord(term) ? 0.3 : 1;
        }

        /**
         * A greedy one-to-one matching of single words, the most similar first. These pairs fill the gaps that patterns
         * leave.
         */
        List<Link> wordPairs() {
            List<Link> all = IntStream.range(0, sourceWords.length)
                    .boxed()
                    .flatMap(i -> IntStream.range(0, targetWords.length)
                            .filter(j -> dice[i][j] > 0.05 || cognate[i][j])
                            .mapToObj(j -> Link.sure(i, j)))
                    .sorted(Comparator.comparingDouble(link -> -matchScore(link)))
                    .toList();
            BitSet sources = new BitSet();
            BitSet targets = new BitSet();
            List<Link> chosen = new ArrayList<>();
            for (Link link : all) {
                if (!sources.get(link.source()) && !targets.get(link.target())) {
                    sources.set(link.source());
                    targets.set(link.target());
                    chosen.add(link);
                }
            }
            return chosen;
        }

        private double matchScore(Link link) {
            int i = link.source();
            int j = link.target();
            double offDiagonal = link.offDiagonal(sourceWords.length, targetWords.length);
            return Distribution.similarity(dice[i][j], cognate[i][j] ? 1 : 0)
                    * (1 - offDiagonal / 2)
                    * (source.isStopWord(sourceWords[i]) == target.isStopWord(targetWords[j]) ? 1 : 0.4);
        }
    }
}
