package mostek.support;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Serialises numbers and strings for a cache, storing each string once. {@link Unpacker} reads them in the same order. */
public final class Packer {
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private int[] numbers = new int[1 << 12];
    private int size;

    public Packer number(int number) {
        numbers = size == numbers.length ? Arrays.copyOf(numbers, 2 * size) : numbers;
        numbers[size++] = number;
        return this;
    }

    public Packer longNumber(long number) {
        return number((int) (number >>> Integer.SIZE)).number((int) number);
    }

    public Packer flag(boolean flag) {
        return number(flag ? 1 : 0);
    }

    public Packer text(String text) {
        return number(texts.computeIfAbsent(text, unseen -> texts.size()));
    }

    public <T> Packer list(Collection<T> items, Consumer<T> each) {
        number(items.size());
        items.forEach(each);
        return this;
    }

    public Packer floatNumber(float number) {
        return number(Float.floatToIntBits(number));
    }

    public Packer numbers(int[] row) {
        number(row.length);
        for (int each : row) {
            number(each);
        }
        return this;
    }

    /** Packs the items behind a table of offsets, so that each can be unpacked on its own when it is needed. */
    public <T> Packer lazyList(Collection<T> items, Consumer<T> each) {
        int offset = number(items.size()).size;
        IntStream.rangeClosed(0, items.size()).forEach(unknown -> number(0));
        for (T item : items) {
            numbers[offset++] = size;
            each.accept(item);
        }
        numbers[offset] = size;
        return this;
    }

    public <T> Packer lazyMap(Map<String, T> items, Consumer<T> each) {
        return list(items.keySet(), this::text).lazyList(items.values(), each);
    }

    /** Packs the distinct items as a lazy list, and returns a function from an item to its index in that list. */
    public <T> ToIntFunction<T> table(Stream<T> items, Consumer<T> each) {
        Map<T, Integer> indexes = new LinkedHashMap<>();
        items.forEach(item -> indexes.putIfAbsent(item, indexes.size()));
        lazyList(indexes.keySet(), each);
        return item -> requireNonNull(indexes.get(item));
    }

    public byte[] toBytes() {
        String all = String.join("", texts.keySet());
        ByteBuffer bytes = ByteBuffer.allocate(
                        Integer.BYTES * (2 + texts.size() + size) + Character.BYTES * all.length())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(texts.size()).putInt(size);
        texts.keySet().forEach(text -> bytes.putInt(text.length()));
        bytes.asIntBuffer().put(numbers, 0, size);
        bytes.position(bytes.position() + Integer.BYTES * size).asCharBuffer().put(all);
        return bytes.array();
    }
}
