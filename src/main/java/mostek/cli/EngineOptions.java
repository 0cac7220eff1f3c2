package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mostek.project.ModelCache;
import mostek.project.Project;
import mostek.translate.EngineKind;
import mostek.translate.LineTranslator;
import mostek.translate.chart.Engine;
import mostek.translate.chart.FullTranslator;
import mostek.translate.model.Part;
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
    private EngineKind engine = EngineKind.CHART;

    @Option(names = "--plain", description = "The paper's algorithm alone: minimal rules, exact capitals, tokens out.")
    private boolean plain;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Switch parts off: ${COMPLETION-CANDIDATES}.")
    private List<Part> without = new ArrayList<>();

    @Option(
            names = "--beam",
            paramLabel = "N",
            description = "The translations that a cell keeps, 1 to 80 (default: ${DEFAULT-VALUE}).")
    private int beam = Engine.USUAL_BEAM;

    @CommandLine.Mixin
    private PatternFlags patterns = new PatternFlags();

    EngineKind kind() {
        return engine;
    }

    /** Refuses wrong usage. */
    void check() {
        if (engine != EngineKind.CHART && (plain || !without.isEmpty() || beam != Engine.USUAL_BEAM)) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--plain, --without and --beam go with --engine chart");
        }
        patterns.check(engine, requireNonNull(spec));
        if (plain && (!without.isEmpty() || beam != Engine.USUAL_BEAM)) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--plain takes neither --without nor --beam");
        }
        if (beam < 1 || beam > Engine.WIDEST_BEAM) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--beam runs from 1 to " + Engine.WIDEST_BEAM);
        }
    }

    /** For the whole project, unless it is {@link #isPlain plain}. The chart engine comes from the cache, if that is current. */
    LineTranslator translator(Path folder, Streams streams) {
        if (engine != EngineKind.CHART) {
            try (Project project = streams.watching(Project.read(folder))) {
                return translator(project, Set.of(), streams);
            }
        }
        FullTranslator full = ModelCache.translator(folder, streams::warnOfDamage);
        if (full.engine().model().isEmpty()) {
            streams.warnOfNoRules();
        }
        return steered(full);
    }

    private FullTranslator steered(FullTranslator full) {
        return full.with(full.engine().weights(), Set.copyOf(without))
                .with(full.engine().reviews(), beam);
    }

    /** {@code leftOut} are pairs not to learn from. */
    LineTranslator translator(Project project, Set<Integer> leftOut, Streams streams) {
        if (engine != EngineKind.PATTERNS) {
            streams.warnIfUnlinked(project);
        }
        if (engine != EngineKind.CHART) {
            return project.engines().stepping(engine, patterns.get(streams), leftOut);
        }
        if (plain) {
            return project.translators().plainWithout(leftOut);
        }
        return steered(project.translators().without(leftOut));
    }

    /** The plain translator reads the rule index, so its project must stay open. */
    boolean isPlain() {
        return plain;
    }
}
