package mostek.language.parser;

/** A set of dependency relations, held both as a bit mask for intersecting and as an array of numbers for iterating. */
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
