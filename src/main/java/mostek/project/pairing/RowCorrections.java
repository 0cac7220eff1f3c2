package mostek.project.pairing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;

/**
 * The corrections that a person can make to one row of a table. Each returns all rows that a person has then settled; the
 * others are aligned again around them.
 */
public record RowCorrections(
        List<PairingTable.PairedSentences> rows, int at, List<PairingTable.PairedSentences> settled) {
    private Bead bead() {
        return rows.get(at).bead();
    }

    /** Confirms or drops the row. A row that is in this state already becomes open again. */
    public List<PairingTable.PairedSentences> toggled(PairingTable.State state) {
        return rows.get(at).state() == state
                ? settled.stream().filter(row -> !row.equals(rows.get(at))).toList()
                : holding(bead(), state);
    }

    public Optional<List<PairingTable.PairedSentences>> joinedWithNext() {
        return at + 1 == rows.size()
                ? Optional.empty()
                : Optional.of(rows.get(at + 1).bead())
                        .map(next -> confirmed(bead().source(), next.sourceEnd(), bead().target(), next.targetEnd()));
    }

    /**
     * Splits off the first sentence of each side as a row. A row with only one sentence on each side is split between the
     * two.
     */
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

    /** Pairs one side of the row with the nearest text of the other side, above or below. */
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

    /** Adds a settled row, and drops the earlier ones that overlap or cross it. */
    private List<PairingTable.PairedSentences> holding(Bead bead, PairingTable.State state) {
        return Stream.concat(
                        settled.stream().filter(row -> row.bead().fitsWith(bead)),
                        Stream.of(new PairingTable.PairedSentences(bead, state)))
                .toList();
    }
}
