package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import mostek.formats.InputException;
import mostek.language.Resources;
import mostek.support.Packer;
import mostek.support.Unpacker;
import mostek.translate.chart.Engine;
import mostek.translate.chart.FullTranslator;
import mostek.translate.model.Model;

/** The chart engine's model in the cache folder, so that a command need not read the pairs to translate. */
public final class ModelCache {
    /** Fewer are read about as quickly as the cache. */
    static final int FEWEST_PAIRS = 100;

    private static final String FILE = "cache/model.bin";

    private ModelCache() {}

    /** The project's working translator. The cache is used if it is current, and else made for the next time. */
    public static FullTranslator translator(Path folder, Consumer<String> onDamage) {
        return stored(folder, onDamage).orElseGet(() -> built(folder, onDamage));
    }

    static Optional<FullTranslator> stored(Path folder, Consumer<String> onDamage) {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            return Optional.empty();
        }
        try (Project project = Project.readWithoutPairs(folder)) {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(FILE)));
            if (bytes.remaining() < Long.BYTES || bytes.getLong() != checksum(stamp(project), bytes.slice())) {
                return Optional.empty();
            }
            project.onDamage(onDamage);
            Unpacker in = Unpacker.of(bytes);
            Map<String, List<String>> multiwords = new HashMap<>();
            for (int left = in.count(); left > 0; left--) {
                multiwords.put(in.text(), in.list(in::text));
            }
            Model model = new Model(project.info().languages(), project.glossary(), in);
            return Optional.of(new FullTranslator(
                    new Engine(model, project.translators().weights())
                            .with(project.notes().reviews()),
                    multiwords));
        } catch (IOException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | BufferUnderflowException unusable) {
            return Optional.empty();
        }
    }

    /** A damaged project is not cached, so that its faults are named on every run. */
    private static FullTranslator built(Path folder, Consumer<String> onDamage) {
        try (Project project = Project.read(folder)) {
            AtomicBoolean damaged = new AtomicBoolean();
            project.onDamage(onDamage.andThen(fault -> damaged.set(true)));
            String stamp = stamp(project);
            FullTranslator translator = project.translators().full();
            if (!damaged.get() && project.pairs().size() >= FEWEST_PAIRS) {
                Packer out = new Packer();
                out.list(
                        project.translators().multiwords().entrySet(),
                        token -> out.text(token.getKey()).list(token.getValue(), out::text));
                translator.engine().model().pack(out);
                write(folder.resolve(FILE), stamp, out.toBytes());
            }
            return translator;
        }
    }

    /** A reader that meets a half-written file finds that its checksum is wrong. */
    private static void write(Path file, String stamp, byte[] model) {
        CacheFile.write(
                file,
                ByteBuffer.allocate(Long.BYTES)
                        .putLong(checksum(stamp, ByteBuffer.wrap(model)))
                        .array(),
                model);
    }

    /** Changes with all that the model is made from, and with the program itself. */
    private static String stamp(Project project) {
        StringJoiner stamp = new StringJoiner(" ")
                .add(project.fingerprint())
                .add(project.info().languages().source())
                .add(project.info().languages().target());
        try {
            stamp.add(String.valueOf(Resources.url("/mostek/project/ModelCache.class")
                    .openConnection()
                    .getLastModified()));
            for (Path text : project.translators().textFiles()) {
                stamp.add(String.valueOf(checksum("", ByteBuffer.wrap(Files.readAllBytes(text)))));
            }
        } catch (IOException failure) {
            throw InputException.unreadable(project.folder(), failure);
        }
        return stamp.toString();
    }

    private static long checksum(String stamp, ByteBuffer bytes) {
        CRC32C sum = new CRC32C();
        sum.update(stamp.getBytes(UTF_8));
        sum.update(bytes);
        return ((long) stamp.hashCode() << Integer.SIZE) | sum.getValue();
    }
}
