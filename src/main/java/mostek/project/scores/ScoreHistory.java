package mostek.project.scores;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.formats.AtomicFile;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.support.Derived;
import mostek.translate.engines.Engine;
import mostek.translate.tuning.Evaluation;

/**
 * The earlier evaluations of a project. They are kept in its cache folder, since evaluating must change none of its data.
 * Where that cannot be written, they last as long as this object. Threads may share it.
 */
public final class ScoreHistory {
    /** The names of the two test sets that are no file. */
    public static final String HELD_OUT = "/held-out";

    public static final String UNSEEN = "/unseen";

    private static final int MOST_POINTS = 200;

    /** The mapper is made on first use, since that takes a tenth of a second. */
    private static final Supplier<ObjectMapper> JSON = Derived.once(ObjectMapper::new);

    private final Path file;
    private final Supplier<Stored> stored;

    /** {@code runs} are by engine and test set, and {@code points} by test set. */
    record Stored(Map<String, Runs> runs, Map<String, List<ScorePoint>> points) {}

    /** The translations of the latest run by their source, and those of the last run that differed from it. */
    record Runs(Map<String, String> latest, Map<String, String> earlier) {}

    public ScoreHistory(Project project) {
        file = project.cache().folder().resolve("scores.json");
        stored = Derived.once(this::read);
    }

    private Stored read() {
        Stored empty = new Stored(new LinkedHashMap<>(), new LinkedHashMap<>());
        try {
            Stored found = JSON.get()
                    .readerFor(Stored.class)
                    .withFeatures(
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(file.toFile());
            return found == null ? empty : found;
        } catch (IOException missingOrDamaged) {
            return empty;
        }
    }

    private void write() {
        try {
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(file, temporary -> JSON.get().writeValue(temporary.toFile(), stored.get()));
        } catch (IOException | InputException readOnly) {
            // The history is still there in memory.
        }
    }

    /** Records a run, and compares it with the last one that differed. So evaluating twice does not lose the comparison. */
    public synchronized Optional<EvaluationComparison> compare(String testSet, Engine engine, Evaluation now) {
        Map<String, String> translations = new HashMap<>();
        now.rows().forEach(row -> translations.put(row.source(), row.translation()));
        String key = engine + " " + testSet;
        Runs runs = stored.get().runs.getOrDefault(key, new Runs(Map.of(), Map.of()));
        if (!runs.latest.equals(translations)) {
            runs = new Runs(translations, runs.latest);
            stored.get().runs.put(key, runs);
            write();
        }
        return Optional.of(EvaluationComparison.of(now, runs.earlier))
                .filter(found -> !found.earlier().isEmpty());
    }

    /**
     * Adds a point unless its scores equal the last one's, and returns all {@link #points}. When there are too many, the
     * second is dropped, since growth is measured from the first.
     */
    public synchronized Map<String, List<ScorePoint>> addPoint(String testSet, ScorePoint point) {
        List<ScorePoint> points = new ArrayList<>(stored.get().points.getOrDefault(testSet, List.of()));
        if (points.isEmpty() || !point.saysSameAs(points.get(points.size() - 1))) {
            points.add(point);
            if (points.size() > MOST_POINTS) {
                points.remove(1);
            }
            stored.get().points.put(testSet, points);
            write();
        }
        return points();
    }

    /** The points of each test set, the oldest first. */
    public synchronized Map<String, List<ScorePoint>> points() {
        return new LinkedHashMap<>(stored.get().points);
    }

    public static String titleOf(String testSet) {
        return testSet.equals(HELD_OUT)
                ? tr("Pairs held out from the project")
                : testSet.equals(UNSEEN) ? tr("The project's unseen sentences") : testSet;
    }
}
