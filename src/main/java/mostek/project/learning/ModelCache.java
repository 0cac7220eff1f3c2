package mostek.project.learning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import mostek.corpus.Languages;
import mostek.project.Project;
import mostek.project.store.Cache;
import mostek.project.store.Treebanks;
import mostek.support.Packer;
import mostek.support.Unpacker;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.Model;

/** The chart engine's model in the cache folder, so that a command need not read the pairs to translate. */
public final class ModelCache {
    /** Fewer are read about as quickly as the cache. */
    static final int FEWEST_PAIRS = 100;

    private static final String FILE = "model.bin";

    private ModelCache() {}

    /** The project's working translator. The cache is used if it is current, and else made for the next time. */
    public static FullTranslator translator(Path folder, Consumer<String> onDamage) {
        return stored(folder, onDamage).orElseGet(() -> built(folder, onDamage));
    }

    static Optional<FullTranslator> stored(Path folder, Consumer<String> onDamage) {
        if (!new Cache(folder).has(FILE)) {
            return Optional.empty();
        }
        try (Project project = Project.readWithoutPairs(folder)) {
            return project.cache().read(FILE, stamp(project)).map(bytes -> {
                project.onDamage(onDamage);
                Unpacker in = Unpacker.of(bytes);
                Map<String, List<String>> multiwords = new HashMap<>();
                for (int left = in.count(); left > 0; left--) {
                    multiwords.put(in.text(), in.list(in::text));
                }
                Learning learning = new Learning(project);
                Model model = new Model(learning.languages(), learning.dictionary(), in);
                return new FullTranslator(
                        new DecoderSetup(model, project.supplements().weights())
                                .with(project.notes().reviews()),
                        multiwords);
            });
        }
    }

    /** A damaged project is not cached, so that its faults are named on every run. */
    private static FullTranslator built(Path folder, Consumer<String> onDamage) {
        try (Project project = Project.read(folder)) {
            AtomicBoolean damaged = new AtomicBoolean();
            project.onDamage(onDamage.andThen(fault -> damaged.set(true)));
            String stamp = stamp(project);
            Translators translators = new Learning(project).translators();
            FullTranslator translator = translators.full();
            if (!damaged.get() && project.pairs().size() >= FEWEST_PAIRS) {
                Packer out = new Packer();
                out.list(
                        translators.multiwords().entrySet(),
                        token -> out.text(token.getKey()).list(token.getValue(), out::text));
                translator.setup().model().pack(out);
                project.cache().write(FILE, stamp, out.toBytes());
            }
            return translator;
        }
    }

    /** Changes with all that the model is made from. */
    private static String stamp(Project project) {
        Languages codes = project.info().languages();
        return String.join(
                " | ",
                project.fingerprint(),
                codes.toString(),
                Cache.stampOf(project.supplements().textFiles()),
                Cache.stampOf(Treebanks.filesOf(project.folder(), codes.source())),
                Cache.stampOf(Treebanks.filesOf(project.folder(), codes.target())));
    }
}
