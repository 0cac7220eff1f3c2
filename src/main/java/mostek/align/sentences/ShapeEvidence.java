package mostek.align.sentences;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Scores a bead by sentence lengths, paragraph starts and final punctuation, as log odds against chance. */
final class ShapeEvidence {
    private static final String ENDINGS = ".:?!";
    private static final int KINDS = ENDINGS.length() + 1;
    /** The degrees of freedom of Student's t distribution. */
    private static final double DEGREES = 10;

    /** Characters added to each length, so that short sentences do not differ by large factors. */
    private static final int PADDING = 8;

    private static final double USUAL_LENGTH = 70;
    private static final double SPREAD_BY_CHANCE = 0.62;

    private final Shape source;
    private final Shape target;
    private final double ratio;
    private final double spread;
    private final double[][] openings;
    private final double[][] endings;

    private static final class Shape {
        final int[] opens;
        final int[] ends;
        /** The penalty for a bead that spans two paragraphs. It is 0 if nearly every sentence is a paragraph. */
        final double paragraphInside;
        /** The log length of each run of sentences, indexed [count][first]. {@code rarity} says how unusual that length is. */
        final float[][] length = new float[PairingPaths.LONGEST_SIDE + 1][];

        final float[][] rarity = new float[PairingPaths.LONGEST_SIDE + 1][];

        Shape(StemmedText text) {
            opens = text.sentences.stream()
                    .mapToInt(unit -> unit.opensParagraph() ? 1 : 0)
                    .toArray();
            paragraphInside = IntStream.of(opens).average().orElse(0) > 0.95 ? 0 : -4.5;
            ends = text.sentences.stream()
                    .mapToInt(unit -> endingOf(unit.text()))
                    .toArray();
            for (int count = 1; count <= PairingPaths.LONGEST_SIDE; count++) {
                length[count] = new float[text.size()];
                rarity[count] = new float[text.size()];
                double sum = 10 * Math.log(count * USUAL_LENGTH);
                for (int at = 0; at + count <= text.size(); at++) {
                    length[count][at] = (float) Math.log(text.letters(at, at + count) + PADDING);
                    sum += length[count][at];
                }
                double mean = sum / (10 + Math.max(0, text.size() - count + 1));
                for (int at = 0; at < text.size(); at++) {
                    rarity[count][at] =
                            (float) -density(length[count][at] - mean, SPREAD_BY_CHANCE / Math.pow(count, 0.3));
                }
            }
        }

        double paragraphsInside(int start, int count) {
            return count == 1 ? 0 : paragraphInside * (opens[start + 1] + (count > 2 ? opens[start + 2] : 0));
        }
    }

    ShapeEvidence(StemmedText sourceText, StemmedText targetText, List<Bead> pairs) {
        source = new Shape(sourceText);
        target = new Shape(targetText);
        double[] gaps = pairs.stream()
                .mapToDouble(pair -> target.length[pair.targetEnd() - pair.target()][pair.target()]
                        - source.length[pair.sourceEnd() - pair.source()][pair.source()])
                .toArray();
        ratio = (DoubleStream.of(gaps).sum() - 10 * 0.08) / (gaps.length + 10);
        spread = (DoubleStream.of(gaps).map(gap -> Math.abs(gap - ratio)).sum() + 20 * 0.17) / (gaps.length + 20) * 1.1;
        openings = agreement(
                2,
                source.opens,
                target.opens,
                pairs.stream()
                        .map(pair -> new int[] {pair.source(), pair.target()})
                        .toList());
        endings = agreement(
                KINDS,
                source.ends,
                target.ends,
                pairs.stream()
                        .map(pair -> new int[] {pair.sourceEnd() - 1, pair.targetEnd() - 1})
                        .toList());
    }

    private static int endingOf(String text) {
        int last = text.length() - 1;
        while (last > 0 && "\"“”«»')".indexOf(text.charAt(last)) >= 0) {
            last--;
        }
        return last < 0 ? 0 : 1 + ENDINGS.indexOf(text.charAt(last));
    }

    /** The log density of Student's t, up to a constant. Its heavy tails allow for the odd free translation. */
    private static double density(double distance, double width) {
        return -Math.log(width) - (DEGREES + 1) / 2 * Math.log1p(distance * distance / (DEGREES * width * width));
    }

    /** The log odds for each combination of a source and a target kind, such as final marks. The prior favours equal kinds. */
    private static double[][] agreement(int kinds, int[] source, int[] target, List<int[]> pairs) {
        double[] sourceShare = shares(kinds, source);
        double[] targetShare = shares(kinds, target);
        double[][] odds = new double[kinds][kinds];
        pairs.forEach(pair -> odds[source[pair[0]]][target[pair[1]]]++);
        for (int one = 0; one < kinds; one++) {
            for (int other = 0; other < kinds; other++) {
                double byChance = sourceShare[one] * targetShare[other];
                double expected =
                        0.35 * byChance + (one == other ? 0.65 * Math.min(sourceShare[one], targetShare[one]) : 0);
                odds[one][other] = Math.log((odds[one][other] + 30 * expected) / (pairs.size() + 30) / byChance);
            }
        }
        return odds;
    }

    private static double[] shares(int kinds, int[] values) {
        return IntStream.range(0, kinds)
                .mapToDouble(kind ->
                        (IntStream.of(values).filter(value -> value == kind).count() + 1.0) / (values.length + kinds))
                .toArray();
    }

    double score(int start, int count, int otherStart, int otherCount) {
        double gap = target.length[otherCount][otherStart] - source.length[count][start] - ratio;
        return density(gap, spread)
                + (source.rarity[count][start] + target.rarity[otherCount][otherStart]) / 2
                + openings[source.opens[start]][target.opens[otherStart]]
                + endings[source.ends[start + count - 1]][target.ends[otherStart + otherCount - 1]]
                + source.paragraphsInside(start, count)
                + target.paragraphsInside(otherStart, otherCount);
    }
}
