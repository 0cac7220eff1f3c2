package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import mostek.project.Project;
import mostek.project.learning.Learning;
import mostek.project.learning.ModelCache;
import mostek.support.Background;
import mostek.translate.LineTranslator;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.model.EnginePart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose a translator. */
final class EngineOptions {

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "chart (default), patterns, examples or phrases.")
    private Engine engine = Engine.DEFAULT;

    @Option(names = "--plain", description = "The paper's algorithm alone: minimal rules, exact capitals, tokens out.")
    private boolean plain;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Switch parts off: ${COMPLETION-CANDIDATES}.")
    private List<EnginePart> without = new ArrayList<>();

    @Option(
            names = "--beam",
            paramLabel = "N",
            description = "The translations that a cell keeps, 1 to 80 (default: ${DEFAULT-VALUE}).")
    private int beam = DecoderSetup.USUAL_BEAM;

    @CommandLine.Mixin
    private PatternFlags patterns = new PatternFlags();

    private volatile CompletableFuture<?> cacheWrite = CompletableFuture.completedFuture(true);

    Engine kind() {
        return engine;
    }

    /** Refuses wrong usage. */
    void check() {
        boolean changesChart =
                without.stream().anyMatch(part -> part != EnginePart.MEMORY) || beam != DecoderSetup.USUAL_BEAM;
        if (!engine.hasChart() && (plain || changesChart)) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "--plain, --without and --beam go with --engine chart, but for --without memory");
        }
        patterns.check(engine, requireNonNull(spec));
        if (plain && changesChart) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--plain takes neither --without nor --beam");
        }
        if (beam < 1 || beam > DecoderSetup.WIDEST_BEAM) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--beam runs from 1 to " + DecoderSetup.WIDEST_BEAM);
        }
    }

    /** Returns the translator for the whole project, from the cache if possible. It cannot make a {@link #isPlain plain} one. */
    LineTranslator translator(Path folder, Streams streams) {
        if (!engine.hasChart()) {
            try (Project project = streams.reportingFaults(Project.read(folder))) {
                return translator(new Learning(project), Set.of(), streams);
            }
        }
        FullTranslator full = ModelCache.translator(folder, streams::warnOfDamage, streams::warn, this::writeCache);
        if (full.setup().model().isEmpty()) {
            streams.warnOfNoRules();
        }
        return configured(full);
    }

    private void writeCache(Runnable work) {
        cacheWrite = Background.start(() -> {
            work.run();
            return work;
        });
    }

    /** The model is cached in the background so that the output need not wait, but the command must not end before it is. */
    void awaitCacheWrite() {
        Background.join(cacheWrite);
    }

    private FullTranslator configured(FullTranslator full) {
        return full.with(full.setup().weights(), Set.copyOf(without))
                .with(full.setup().reviews(), beam);
    }

    /** Returns the translator for an open project. It does not learn from the pairs in {@code leftOut}. */
    LineTranslator translator(Learning learning, Set<Integer> leftOut, Streams streams) {
        if (engine.needsLinks()) {
            streams.warnIfUnlinked(learning.project());
        }
        if (!engine.hasChart()) {
            return learning.translators()
                    .of(engine, patterns.get(streams), leftOut, !without.contains(EnginePart.MEMORY));
        }
        if (plain) {
            return learning.translators().plainWithout(leftOut);
        }
        return configured(learning.translators().without(leftOut));
    }

    /** Whether {@code --plain} was given. That translator reads the rule index, so its project must stay open. */
    boolean isPlain() {
        return plain;
    }
}
