package mostek.project.learning;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.corpus.Languages;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.project.Project;
import mostek.project.store.Cache;
import mostek.project.store.StoredFileFault;
import mostek.support.Packer;
import mostek.support.Unpacker;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.TranslationModel;

/** The chart engine's model in the cache folder, so that the pairs need not be read before the first translation. */
public final class ModelCache {
    /** A project with fewer pairs is not cached, since it is read about as quickly as the cache. */
    static final int FEWEST_PAIRS = 100;

    private static final String FILE = "model.bin";

    private record Content(Map<String, List<String>> multiwords, TranslationModel.Packed model) {}

    private ModelCache() {}

    /**
     * Returns the project's chart translator, from the cache if that is current. Otherwise the translator is built, and
     * {@code caching} runs the task that writes the cache.
     */
    public static FullTranslator translator(
            Path folder, Consumer<StoredFileFault> onDamage, Consumer<String> notices, Executor caching) {
        return stored(folder, onDamage, notices).orElseGet(() -> built(folder, onDamage, notices, caching));
    }

    static Optional<FullTranslator> stored(Path folder, Consumer<StoredFileFault> onDamage, Consumer<String> notices) {
        if (!new Cache(folder).has(FILE)) {
            return Optional.empty();
        }
        try (Project project = Project.readWithoutPairs(folder)) {
            return project.cache().read(FILE, stamp(project)).map(bytes -> {
                project.reportDamageTo(onDamage);
                project.notices().forEach(notices);
                Learning learning = new Learning(project);
                return unpacked(bytes, project, learning.languages(), learning.dictionary());
            });
        }
    }

    static Optional<FullTranslator> stored(Project project, LanguagePair languages, Supplier<Dictionary> dictionary) {
        return project.cache()
                .read(FILE, stamp(project))
                .map(bytes -> unpacked(bytes, project, languages, dictionary.get()));
    }

    private static FullTranslator unpacked(
            ByteBuffer bytes, Project project, LanguagePair languages, Dictionary dictionary) {
        Content content = Unpacker.unpack(bytes, Content.class);
        return new FullTranslator(
                new DecoderSetup(
                                new TranslationModel(languages, dictionary, content.model),
                                project.supplements().weights())
                        .with(project.items().reviews()),
                content.multiwords);
    }

    static byte[] packed(FullTranslator translator) {
        return Packer.pack(
                new Content(translator.multiwords(), translator.setup().model().packed()));
    }

    /** Writes the model to the cache. The project must not have changed since the model was built. */
    static void write(Project project, byte[] packed) {
        project.cache().write(FILE, stamp(project), packed);
    }

    /** Builds the translator from the pairs. A damaged project is not cached, so that its faults are reported on every run. */
    private static FullTranslator built(
            Path folder, Consumer<StoredFileFault> onDamage, Consumer<String> notices, Executor caching) {
        try (Project project = Project.read(folder)) {
            AtomicBoolean damaged = new AtomicBoolean();
            project.reportDamageTo(onDamage.andThen(fault -> damaged.set(true)));
            project.notices().forEach(notices);
            String stamp = stamp(project);
            FullTranslator translator = new Learning(project).translators().full();
            if (!damaged.get() && project.pairs().size() >= FEWEST_PAIRS) {
                caching.execute(() -> new Cache(folder).write(FILE, stamp, packed(translator)));
            }
            return translator;
        }
    }

    /** A cache key that changes with everything that the model is built from. */
    private static String stamp(Project project) {
        Languages codes = project.info().languages();
        return String.join(
                " | ",
                project.fingerprint(),
                codes.toString(),
                Cache.stampOf(project.supplements().textFiles()),
                Cache.stampOf(project.supplements().treebankFiles(codes.source())),
                Cache.stampOf(project.supplements().treebankFiles(codes.target())));
    }
}
