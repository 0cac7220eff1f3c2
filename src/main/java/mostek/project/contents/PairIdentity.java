package mostek.project.contents;

import mostek.corpus.Pair;

/** A pair is known in every copy by the words that it came with, whatever has been corrected since. */
public final class PairIdentity {
    private PairIdentity() {}

    public static String of(Pair pair) {
        return hash(String.join(" ", pair.source().forms()) + "\t"
                + String.join(" ", pair.target().forms()));
    }

    /** FNV-1a of 64 bits. It is stored, so it must never change. */
    public static String hash(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return Long.toUnsignedString(hash, Character.MAX_RADIX);
    }
}
