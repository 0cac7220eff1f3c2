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

    /** The entries of a data file. One begins at the margin and goes on over indented lines; "#" opens a comment line. */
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

    /** A file with a feature's name and its weight on each line. The weights come in the order of the features. */
    public static float[] weights(String name, Enum<?>[] features) {
        List<String> names = Stream.of(features).map(Enum::name).toList();
        float[] weights = new float[features.length];
        for (List<String> line : blocks(text(name))) {
            String[] fields = line.get(0).split(" +", 2);
            weights[names.indexOf(fields[0].toUpperCase(Locale.ROOT))] = Float.parseFloat(fields[1]);
        }
        return weights;
    }

    /** Empty for a pair of languages that has no such file. */
    public static String textIfThere(String name) {
        return Resources.class.getResource(name) == null ? "" : text(name);
    }
}
