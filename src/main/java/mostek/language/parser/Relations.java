package mostek.language.parser;

/** A set of relations by their numbers. It has them as bits to intersect, and as a list to go through. */
final class Relations {
    final long bits;
    final int[] numbers;

    Relations(long bits) {
        this.bits = bits;
        numbers = new int[Long.bitCount(bits)];
        int at = 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            numbers[at++] = Long.numberOfTrailingZeros(rest);
        }
    }
}
