package mostek.language.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The language data inside the jar. */
public final class Resources {
    private Resources() {}

    public static URL url(String name) {
        return requireNonNull(Resources.class.getResource(name), name);
    }

    public static String text(String name) {
        try (InputStream in = url(name).openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Splits a data file into entries. Each starts at the margin and continues over indented lines; "#" starts a
     * comment line.
     */
    public static List<List<String>> blocks(String text) {
        List<List<String>> blocks = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                if (!line.startsWith(" ")) {
                    blocks.add(new ArrayList<>());
                }
                blocks.get(blocks.size() - 1).add(line.strip());
            }
        }
        return blocks;
    }

    /** Reads a file with a feature's name and weight on each line, and returns the weights in the order of {@code features}. */
    public static float[] weights(String name, Enum<?>[] features) {
        return weightColumns(name, features, 1)[0];
    }

    /** Like {@link #weights}, for a file with several weights on each line. It returns one array for each column. */
    public static float[][] weightColumns(String name, Enum<?>[] features, int columns) {
        List<String> names = Stream.of(features).map(Enum::name).toList();
        float[][] weights = new float[columns][features.length];
        for (List<String> line : blocks(text(name))) {
            List<String> fields = List.of(line.get(0).split(" +"));
            int feature = names.indexOf(fields.get(0).toUpperCase(Locale.ROOT));
            for (int column = 0; column < columns; column++) {
                weights[column][feature] = Float.parseFloat(fields.get(column + 1));
            }
        }
        return weights;
    }

    /** Returns the text of a resource, or an empty string if the jar lacks it. */
    public static String textIfThere(String name) {
        return Resources.class.getResource(name) == null ? "" : text(name);
    }
}
