package mostek.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. Corrupt input may end in any runtime exception. */
public final class Unpacker {
    private final String[] texts;
    private final int[] numbers;
    private int at;

    private Unpacker(String[] texts, int[] numbers, int at) {
        this.texts = texts;
        this.numbers = numbers;
        this.at = at;
    }

    public static Unpacker of(ByteBuffer packed) {
        ByteBuffer bytes = packed.slice().order(ByteOrder.LITTLE_ENDIAN);
        int[] lengths = new int[Objects.checkIndex(bytes.getInt(), bytes.limit())];
        int[] numbers = new int[Objects.checkIndex(bytes.getInt(), bytes.limit())];
        bytes.asIntBuffer().get(lengths).get(numbers);
        CharBuffer rest = bytes.position(bytes.position() + Integer.BYTES * (lengths.length + numbers.length))
                .asCharBuffer();
        char[] all = new char[rest.remaining()];
        rest.get(all);
        String[] texts = new String[lengths.length];
        int start = 0;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = new String(all, start, lengths[i]);
            start += lengths[i];
        }
        return new Unpacker(texts, numbers, 0);
    }

    public int number() {
        return numbers[at++];
    }

    /** The number of the items that follow. */
    public int count() {
        return Objects.checkIndex(number(), numbers.length);
    }

    public long longNumber() {
        return ((long) number() << Integer.SIZE) | Integer.toUnsignedLong(number());
    }

    public boolean flag() {
        return number() != 0;
    }

    public String text() {
        return texts[number()];
    }

    public <T> List<T> list(Supplier<T> each) {
        int count = count();
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(each.get());
        }
        return items;
    }

    public float floatNumber() {
        return Float.intBitsToFloat(number());
    }

    public int[] numbers() {
        int count = count();
        at += count;
        return Arrays.copyOfRange(numbers, at - count, at);
    }

    public <T> List<T> lazyList(Function<Unpacker, T> each) {
        return skipped(each);
    }

    public <T> Map<String, T> lazyMap(Function<Unpacker, T> each) {
        int count = count();
        Map<String, Integer> indexes = new HashMap<>(2 * count);
        for (int i = 0; i < count; i++) {
            indexes.put(text(), i);
        }
        return skipped(each).keyedBy(indexes);
    }

    private <T> LazyList<T> skipped(Function<Unpacker, T> each) {
        int count = count();
        int offsets = at;
        at = numbers[offsets + count];
        return new LazyList<>(count, index -> each.apply(new Unpacker(texts, numbers, numbers[offsets + index])));
    }

    /** An independent reader that starts at this reader's position. */
    public Unpacker copy() {
        return new Unpacker(texts, numbers, at);
    }
}
