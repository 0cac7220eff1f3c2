package mostek.support;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the values of one declared type are stored. {@link Packer} and {@link Unpacker} both follow it, so they cannot disagree. */
final class PackedLayout {
    private static final Map<Type, PackedLayout> KNOWN = new HashMap<>();
    private static final Map<Class<?>, Kind> KINDS = Map.ofEntries(
            Map.entry(int.class, Kind.INT),
            Map.entry(Integer.class, Kind.INT),
            Map.entry(long.class, Kind.LONG),
            Map.entry(float.class, Kind.FLOAT),
            Map.entry(Float.class, Kind.FLOAT),
            Map.entry(double.class, Kind.DOUBLE),
            Map.entry(boolean.class, Kind.BOOLEAN),
            Map.entry(String.class, Kind.STRING),
            Map.entry(int[].class, Kind.INT_ARRAY),
            Map.entry(float[].class, Kind.FLOAT_ARRAY),
            Map.entry(String[].class, Kind.STRING_ARRAY),
            Map.entry(List.class, Kind.LIST),
            Map.entry(Set.class, Kind.SET),
            Map.entry(Map.class, Kind.MAP),
            Map.entry(Supplier.class, Kind.SUPPLIER));

    enum Kind {
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        BOOLEAN,
        STRING,
        INT_ARRAY,
        FLOAT_ARRAY,
        STRING_ARRAY,
        LIST,
        SET,
        MAP,
        SUPPLIER,
        ENUM,
        OBJECT
    }

    final Kind kind;

    /** The layouts of an object's fields, or of the type arguments of a collection or a supplier. */
    final List<PackedLayout> parts = new ArrayList<>();

    /** An object's stored fields, which are accessible. */
    Field[] fields = {};

    private final Object @Nullable [] constants;
    private @Nullable Constructor<?> constructor;

    private PackedLayout(Class<?> type) {
        kind = KINDS.getOrDefault(type, type.isEnum() ? Kind.ENUM : Kind.OBJECT);
        constants = type.getEnumConstants();
    }

    /** Throws an {@link IllegalArgumentException} that names the type, if the type or any of its parts cannot be stored. */
    static synchronized PackedLayout of(Type type) {
        PackedLayout layout = KNOWN.get(type);
        if (layout != null) {
            return layout;
        }
        layout = new PackedLayout((Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type));
        // The layout is registered before its parts, because a type such as a tree node contains itself.
        KNOWN.put(type, layout);
        if (type instanceof ParameterizedType generic && layout.kind != Kind.OBJECT) {
            for (Type argument : generic.getActualTypeArguments()) {
                layout.parts.add(of(argument));
            }
        } else if (layout.kind == Kind.OBJECT) {
            try {
                layout.findFields(type instanceof Class<?> plain ? plain : Object.class);
            } catch (ReflectiveOperationException unfit) {
                KNOWN.remove(type);
                throw new IllegalArgumentException(
                        type + " is no record, and has no fitting @PackedFields constructor", unfit);
            }
        }
        return layout;
    }

    private void findFields(Class<?> type) throws ReflectiveOperationException {
        List<String> names = fieldNames(type);
        fields = new Field[names.size()];
        Class<?>[] types = new Class<?>[names.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = type.getDeclaredField(names.get(i));
            fields[i].setAccessible(true);
            types[i] = fields[i].getType();
            parts.add(of(fields[i].getGenericType()));
        }
        constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
    }

    private static List<String> fieldNames(Class<?> type) throws NoSuchMethodException {
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        }
        for (Constructor<?> candidate : type.getDeclaredConstructors()) {
            if (candidate.isAnnotationPresent(PackedFields.class)) {
                return List.of(candidate.getAnnotation(PackedFields.class).value());
            }
        }
        throw new NoSuchMethodException();
    }

    Object constant(int ordinal) {
        return requireNonNull(constants)[ordinal];
    }

    Object construct(Object[] fieldValues) {
        try {
            return requireNonNull(constructor).newInstance(fieldValues);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
