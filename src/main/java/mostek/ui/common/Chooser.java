package mostek.ui.common;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values that always has one chosen. */
public final class Chooser<T> extends ComboBox<T> {
    private boolean refilling;

    public Chooser(String id, String description, List<T> values, Function<T, String> name) {
        setId(id);
        setAccessibleText(description);
        setMinWidth(USE_PREF_SIZE);
        setVisibleRowCount(14);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                return getValue();
            }
        });
        getItems().setAll(values);
        setValue(values.get(0));
    }

    /** Makes a chooser whose first entry, named {@code none}, stands for no choice. */
    public static <T> Chooser<Optional<T>> optional(String id, String none, List<T> values, Function<T, String> name) {
        return new Chooser<>(
                id, none, withNone(values), value -> value.map(name).orElse(none));
    }

    public static <T> List<Optional<T>> withNone(Collection<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .toList();
    }

    public void onChange(Runnable listener) {
        valueProperty().addListener((changed, old, now) -> {
            if (!refilling) {
                listener.run();
            }
        });
    }

    /** Replaces the values without notifying the listeners. The chosen value stays in the list in any case. */
    public void setChoices(List<T> values) {
        T chosen = getValue();
        List<T> wanted =
                Stream.concat(values.stream(), Stream.of(chosen)).distinct().toList();
        if (!wanted.equals(getItems())) {
            refilling = true;
            getItems().setAll(wanted);
            setValue(chosen);
            refilling = false;
        }
    }
}
