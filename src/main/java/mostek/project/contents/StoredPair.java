package mostek.project.contents;

import java.util.function.Supplier;
import mostek.corpus.Pair;
import org.jspecify.annotations.Nullable;

/** A pair that may have yet to be parsed. Two are equal when their pairs are. */
public final class StoredPair {
    private final int id;
    private final Supplier<Pair> pair;

    private final boolean idsArePositions;

    private StoredPair(int id, Supplier<Pair> pair, boolean idsArePositions) {
        this.id = id;
        this.pair = pair;
        this.idsArePositions = idsArePositions;
    }

    public static StoredPair of(Pair pair) {
        return new StoredPair(pair.id(), () -> pair, pair.idsArePositions());
    }

    /** Wraps a pair from a verified file, to be parsed on first use. The supplier must always give the same pair. */
    public static StoredPair unparsed(int id, Supplier<Pair> pair) {
        return new StoredPair(id, pair, true);
    }

    public boolean idsArePositions() {
        return idsArePositions;
    }

    public int id() {
        return id;
    }

    Pair get() {
        return pair.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredPair that && id == that.id && (this == that || get().equals(that.get()));
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return get().toString();
    }
}
