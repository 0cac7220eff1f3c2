package mostek.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    public static <T> T unpack(ByteBuffer packed, Class<T> type) {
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
        return type.cast(new Unpacker(texts, numbers, 0).read(PackedLayout.of(type)));
    }

    private Object read(PackedLayout layout) {
        return switch (layout.kind) {
            case INT -> Integer.valueOf(number());
            case LONG -> Long.valueOf(longNumber());
            case FLOAT -> Float.valueOf(Float.intBitsToFloat(number()));
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(longNumber()));
            case BOOLEAN -> Boolean.valueOf(number() != 0);
            case STRING -> texts[number()];
            case ENUM -> layout.constant(number());
            case INT_ARRAY -> numbers();
            case FLOAT_ARRAY -> floatNumbers();
            case STRING_ARRAY -> textArray();
            case LIST -> List.of(items(layout.parts.get(0)));
            case SET -> Set.of(items(layout.parts.get(0)));
            case MAP -> map(layout.parts.get(0), layout.parts.get(1));
            case SUPPLIER -> supplier(layout.parts.get(0));
            case OBJECT -> object(layout);
        };
    }

    private int number() {
        return numbers[at++];
    }

    /** The number of the items that follow. */
    private int count() {
        return Objects.checkIndex(number(), numbers.length);
    }

    private long longNumber() {
        return ((long) number() << Integer.SIZE) | Integer.toUnsignedLong(number());
    }

    private int[] numbers() {
        int count = count();
        at += count;
        return Arrays.copyOfRange(numbers, at - count, at);
    }

    private float[] floatNumbers() {
        float[] row = new float[count()];
        for (int i = 0; i < row.length; i++) {
            row[i] = Float.intBitsToFloat(number());
        }
        return row;
    }

    private String[] textArray() {
        String[] row = new String[count()];
        Arrays.setAll(row, each -> texts[number()]);
        return row;
    }

    private Object[] items(PackedLayout item) {
        Object[] items = new Object[count()];
        for (int i = 0; i < items.length; i++) {
            items[i] = read(item);
        }
        return items;
    }

    private Map<Object, Object> map(PackedLayout key, PackedLayout value) {
        int[] starts = new int[count()];
        Map<Object, Integer> indexes = new HashMap<>(2 * starts.length);
        for (int i = 0; i < starts.length; i++) {
            indexes.put(read(key), i);
            starts[i] = skip();
        }
        List<Object> values = new LazyList<>(starts.length, index -> readAt(starts[index], value));
        return Views.ofValues(indexes, values::get);
    }

    /** Returns a supplier that unpacks its value anew on every call. */
    private Supplier<Object> supplier(PackedLayout value) {
        int start = skip();
        return () -> readAt(start, value);
    }

    /** Passes over a skippable value, and returns the position where it starts. */
    private int skip() {
        int start = at + 1;
        at = numbers[at];
        return start;
    }

    private Object readAt(int start, PackedLayout layout) {
        return new Unpacker(texts, numbers, start).read(layout);
    }

    private Object object(PackedLayout layout) {
        Object[] fields = new Object[layout.parts.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = read(layout.parts.get(i));
        }
        return layout.construct(fields);
    }
}
