package mostek.align.sentences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds the chapters that stand elsewhere in the translation. The monotone alignment leaves each of them unpaired on
 * both sides.
 */
final class MovedPassages {
    private static final int FEWEST_PAIRS = 3;

    /** The least log odds for a moved passage. It is high, as unpaired passages of one manual resemble each other by chance. */
    private static final double LEAST_ODDS = 12;

    private static final double LEAST_ODDS_A_PAIR = 2;

    /** Each gap is compared with every gap of the other side, so only this many of the longest are tried. */
    private static final int MOST_GAPS = 30;

    private final List<Bead> beads;
    private final List<Bead> borders;
    private final Function<Bead, PairingPaths> paths;

    private record Move(Bead passage, double odds) {}

    /**
     * {@code beads} is the monotone alignment, and {@code paths} aligns one range. No passage moves across the
     * {@code borders}.
     */
    MovedPassages(List<Bead> beads, List<Bead> borders, Function<Bead, PairingPaths> paths) {
        this.beads = beads;
        this.borders = borders;
        this.paths = paths;
    }

    /** The numbers of the target sentences, with each moved passage where its source is. */
    List<Integer> order(int targets) {
        List<Bead> targetGaps = gaps(false);
        List<Move> found = gaps(true).stream()
                .flatMap(source -> targetGaps.stream()
                        .filter(target -> !target.equals(source) && fileOf(source) == fileOf(target))
                        .flatMap(target -> moveIn(
                                new Bead(source.source(), source.sourceEnd(), target.target(), target.targetEnd(), 0))
                                .stream()))
                .sorted(Comparator.comparingDouble(move -> -move.odds))
                .toList();
        BitSet sources = new BitSet();
        BitSet moved = new BitSet();
        double[] places = IntStream.range(0, targets).asDoubleStream().toArray();
        for (Bead passage : found.stream().map(Move::passage).toList()) {
            if (sources.get(passage.source(), passage.sourceEnd()).isEmpty()
                    && moved.get(passage.target(), passage.targetEnd()).isEmpty()) {
                sources.set(passage.source(), passage.sourceEnd());
                moved.set(passage.target(), passage.targetEnd());
                int place = beads.stream()
                        .filter(bead -> bead.sourceEnd() > passage.source())
                        .findFirst()
                        .orElseThrow()
                        .target();
                // Passages that go to one place stand there in the order of their sources.
                Arrays.fill(places, passage.target(), passage.targetEnd(), place - 1.0 / (2 + passage.source()));
            }
        }
        return IntStream.range(0, targets)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> places[at]))
                .toList();
    }

    private long fileOf(Bead gap) {
        return borders.stream()
                .filter(border -> border.source() <= gap.source() && border.target() <= gap.target())
                .count();
    }

    /** The longest ranges without a sure pair, by their length on one side. */
    private List<Bead> gaps(boolean inSource) {
        List<Bead> gaps = new ArrayList<>();
        int first = 0;
        for (int at = 0; at <= beads.size(); at++) {
            boolean isSure = at < beads.size() && beads.get(at).isSure();
            boolean opensFile = at < beads.size()
                    && borders.contains(new Bead(
                            beads.get(at).source(),
                            beads.get(at).source(),
                            beads.get(at).target(),
                            beads.get(at).target(),
                            1));
            if (at == beads.size() || isSure || opensFile) {
                if (at > first) {
                    gaps.add(new Bead(
                            beads.get(first).source(),
                            beads.get(at - 1).sourceEnd(),
                            beads.get(first).target(),
                            beads.get(at - 1).targetEnd(),
                            0));
                }
                first = isSure ? at + 1 : at;
            }
        }
        ToIntFunction<Bead> size = gap -> inSource ? gap.sourceEnd() - gap.source() : gap.targetEnd() - gap.target();
        return gaps.stream()
                .filter(gap -> size.applyAsInt(gap) >= FEWEST_PAIRS)
                .sorted(Comparator.comparingInt(size).reversed())
                .limit(MOST_GAPS)
                .toList();
    }

    private Optional<Move> moveIn(Bead stretch) {
        PairingPaths pairing = paths.apply(stretch);
        List<Bead> sure = pairing.best().stream().filter(Bead::isSure).toList();
        if (sure.size() < FEWEST_PAIRS || pairing.odds() < Math.max(LEAST_ODDS, LEAST_ODDS_A_PAIR * sure.size())) {
            return Optional.empty();
        }
        Bead last = sure.get(sure.size() - 1);
        return Optional.of(new Move(
                new Bead(sure.get(0).source(), last.sourceEnd(), sure.get(0).target(), last.targetEnd(), 1),
                pairing.odds()));
    }
}
