package mostek.project.contents;

import mostek.corpus.Pair;

/**
 * Computes a pair's key: a hash of the words that it was imported with. The key identifies the pair in every copy of a
 * project, also after corrections.
 */
public final class PairIdentity {
    private PairIdentity() {}

    public static String of(Pair pair) {
        return hash(String.join(" ", pair.source().forms()) + "\t"
                + String.join(" ", pair.target().forms()));
    }

    /** The 64-bit FNV-1a hash. It is stored in projects, so it must never change. */
    public static String hash(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return Long.toUnsignedString(hash, Character.MAX_RADIX);
    }
}
