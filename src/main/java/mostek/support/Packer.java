package mostek.support;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Serialises a value for a cache that only the same build of the program reads. The layout follows from the declared types:
 * numbers, strings, enums, arrays of ints, floats or strings, lists, sets, maps, suppliers, records, and classes with {@link PackedFields}.
 * No part may be null. Each distinct string is stored once.
 *
 * <p>A map's values and a supplier's value are unpacked only when they are asked for. That is what Java's own serialisation lacks,
 * and what lets a large model answer at once.
 */
public final class Packer {
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private int[] numbers = new int[1 << 12];
    private int size;

    private Packer() {}

    public static byte[] pack(Object value) {
        Packer packer = new Packer();
        try {
            packer.write(PackedLayout.of(value.getClass()), value);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
        return packer.toBytes();
    }

    @SuppressWarnings("EnumOrdinal") // Only the same build reads the number.
    private void write(PackedLayout layout, Object value) throws IllegalAccessException {
        switch (layout.kind) {
            case INT -> number((Integer) value);
            case LONG -> longNumber((Long) value);
            case FLOAT -> number(Float.floatToIntBits((Float) value));
            case DOUBLE -> longNumber(Double.doubleToLongBits((Double) value));
            case BOOLEAN -> number((Boolean) value ? 1 : 0);
            case STRING -> text((String) value);
            case ENUM -> number(((Enum<?>) value).ordinal());
            case INT_ARRAY -> numbers((int[]) value);
            case FLOAT_ARRAY -> floatNumbers((float[]) value);
            case STRING_ARRAY -> texts((String[]) value);
            case LIST, SET -> items(layout.parts.get(0), (Collection<?>) value);
            case MAP -> entries(layout.parts.get(0), layout.parts.get(1), (Map<?, ?>) value);
            case SUPPLIER -> skippable(layout.parts.get(0), ((Supplier<?>) value).get());
            case OBJECT -> fields(layout, value);
        }
    }

    private void number(int number) {
        makeRoom(1);
        numbers[size++] = number;
    }

    private void makeRoom(int more) {
        if (size + more > numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * (size + more));
        }
    }

    private void longNumber(long number) {
        number((int) (number >>> Integer.SIZE));
        number((int) number);
    }

    private void text(String text) {
        Integer known = texts.get(text);
        number(known == null ? texts.size() : known);
        if (known == null) {
            texts.put(text, texts.size());
        }
    }

    private void texts(String[] row) {
        number(row.length);
        for (String each : row) {
            text(each);
        }
    }

    private void numbers(int[] row) {
        number(row.length);
        makeRoom(row.length);
        System.arraycopy(row, 0, numbers, size, row.length);
        size += row.length;
    }

    private void floatNumbers(float[] row) {
        number(row.length);
        for (float each : row) {
            number(Float.floatToIntBits(each));
        }
    }

    private void items(PackedLayout item, Collection<?> items) throws IllegalAccessException {
        number(items.size());
        for (Object each : items) {
            write(item, each);
        }
    }

    private void entries(PackedLayout key, PackedLayout value, Map<?, ?> map) throws IllegalAccessException {
        number(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            write(key, entry.getKey());
            skippable(value, entry.getValue());
        }
    }

    /** Writes the value behind the position of its end, so that a reader can pass over it. */
    private void skippable(PackedLayout layout, Object value) throws IllegalAccessException {
        int start = size;
        number(0);
        write(layout, value);
        numbers[start] = size;
    }

    /** Ints and strings are most of a model, so they go the short way. */
    private void fields(PackedLayout layout, Object owner) throws IllegalAccessException {
        for (int i = 0; i < layout.fields.length; i++) {
            Field field = layout.fields[i];
            if (field.getType() == int.class) {
                number(field.getInt(owner));
            } else if (field.getType() == String.class) {
                text((String) field.get(owner));
            } else {
                write(layout.parts.get(i), field.get(owner));
            }
        }
    }

    private byte[] toBytes() {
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
