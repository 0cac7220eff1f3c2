package mostek.project.pairing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;

/** What a person can do to one row of a table. Each gives the rows that are then settled; all others are paired again. */
public record RowCorrections(List<PairingTable.PairedSentences> rows, int at, List<PairingTable.PairedSentences> held) {
    private Bead bead() {
        return rows.get(at).bead();
    }

    /** A row that is in this state already becomes open again. */
    public List<PairingTable.PairedSentences> toggled(PairingTable.State state) {
        return rows.get(at).state() == state
                ? held.stream().filter(row -> !row.equals(rows.get(at))).toList()
                : holding(bead(), state);
    }

    public Optional<List<PairingTable.PairedSentences>> joinedWithNext() {
        return at + 1 == rows.size()
                ? Optional.empty()
                : Optional.of(rows.get(at + 1).bead())
                        .map(next -> confirmed(bead().source(), next.sourceEnd(), bead().target(), next.targetEnd()));
    }

    /** The first sentences stay together. Where there are no others, they are parted. */
    public Optional<List<PairingTable.PairedSentences>> split() {
        Bead own = bead();
        int sources = own.sourceEnd() - own.source();
        int targets = own.targetEnd() - own.target();
        return sources + targets < 2
                ? Optional.empty()
                : Optional.of(confirmed(
                        own.source(),
                        own.source() + Math.min(1, sources),
                        own.target(),
                        own.target() + (sources == 1 && targets == 1 ? 0 : Math.min(1, targets))));
    }

    /** One side of the row goes beside the nearest text of the other side, above or below. */
    public Optional<List<PairingTable.PairedSentences>> shifted(boolean source, boolean down) {
        int step = down ? 1 : -1;
        return IntStream.iterate(at + step, other -> other >= 0 && other < rows.size(), other -> other + step)
                .boxed()
                .filter(other -> hasText(rows.get(other).bead(), !source))
                .findFirst()
                .flatMap(other -> movedTo(source, other));
    }

    public Optional<List<PairingTable.PairedSentences>> movedTo(boolean source, int row) {
        Bead left = source ? bead() : rows.get(row).bead();
        Bead right = source ? rows.get(row).bead() : bead();
        return hasText(left, true) && hasText(right, false) && row != at
                ? Optional.of(confirmed(left.source(), left.sourceEnd(), right.target(), right.targetEnd()))
                : Optional.empty();
    }

    private static boolean hasText(Bead bead, boolean source) {
        return source ? bead.source() < bead.sourceEnd() : bead.target() < bead.targetEnd();
    }

    private List<PairingTable.PairedSentences> confirmed(int source, int sourceEnd, int target, int targetEnd) {
        return holding(new Bead(source, sourceEnd, target, targetEnd, 1), PairingTable.State.CONFIRMED);
    }

    /** An earlier decision that cannot stand beside this one gives way. */
    private List<PairingTable.PairedSentences> holding(Bead bead, PairingTable.State state) {
        return Stream.concat(
                        held.stream().filter(row -> row.bead().fitsWith(bead)),
                        Stream.of(new PairingTable.PairedSentences(bead, state)))
                .toList();
    }
}
