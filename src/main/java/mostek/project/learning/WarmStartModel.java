package mostek.project.learning;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import mostek.project.Project;
import mostek.support.Background;
import mostek.support.Derived;
import mostek.translate.decoder.FullTranslator;

/**
 * Spares a person the wait for the first translation. The cached model is used while the full one, which later edits need,
 * is built from the pairs. A model that stays current for a while is cached for the next run.
 */
final class WarmStartModel {
    /** A larger project is not started from the cache, since two of its models would take too much memory. */
    private static final int MOST_PAIRS = 20_000;

    /** Caching waits this many pauses, since a person often makes another edit soon after seeing a new translation. */
    private static final int PAUSES_BEFORE_CACHING = 7;

    private final Project project;
    private final Supplier<Object> revision;
    private final Duration pause;
    private final Supplier<Optional<Cached>> first;
    private volatile boolean isReplaced;
    private volatile boolean ended;

    /** The model that waits to be cached. Only the newest is kept, so that older ones can be garbage-collected. */
    private volatile Optional<Cached> newest = Optional.empty();

    private record Cached(Object revision, FullTranslator translator) {}

    /** {@code learn} builds the full model. It starts after a {@code pause}, so as not to slow the first translation. */
    WarmStartModel(
            Project project,
            Supplier<Object> revision,
            Supplier<Optional<FullTranslator>> read,
            Runnable learn,
            Duration pause) {
        this.project = project;
        this.revision = revision;
        this.pause = pause;
        first = new Derived<>(() -> isReplaced, () -> {
            Object now = revision.get();
            Optional<Cached> found = isReplaced || !isWorthIt()
                    ? Optional.empty()
                    : read.get().map(translator -> new Cached(now, translator));
            found.ifPresent(any -> later(pause, learn));
            return found;
        });
    }

    private boolean isWorthIt() {
        int size = project.pairs().size();
        return size >= ModelCache.FEWEST_PAIRS && size <= MOST_PAIRS;
    }

    /** Returns the cached translator. It is empty once the project has changed, or the full model has been built. */
    Optional<FullTranslator> translator() {
        return first.get()
                .filter(cached -> cached.revision.equals(revision.get()))
                .map(Cached::translator);
    }

    /** Retires the cached model when one has been built from all pairs, and schedules the new one for caching. */
    void onModelBuilt(Object madeAt, FullTranslator translator) {
        boolean isCached = !isReplaced
                && first.get().filter(cached -> cached.revision.equals(madeAt)).isPresent();
        isReplaced = true;
        if (!isCached && isWorthIt()) {
            newest = Optional.of(new Cached(madeAt, translator));
            later(
                    pause.multipliedBy(PAUSES_BEFORE_CACHING),
                    () -> newest.filter(due -> due.revision.equals(madeAt))
                            .ifPresent(due -> keep(madeAt, due.translator)));
        }
    }

    private void keep(Object madeAt, FullTranslator translator) {
        BooleanSupplier fits = () -> !ended && madeAt.equals(revision.get()) && project.isAsOnDisk();
        if (fits.getAsBoolean()) {
            newest = Optional.empty();
            byte[] packed = ModelCache.packed(translator);
            project.betweenEdits(() -> {
                if (fits.getAsBoolean()) {
                    ModelCache.write(project, packed);
                }
                return packed;
            });
        }
    }

    private void later(Duration wait, Runnable work) {
        Background.startAndForget(() -> {
            LockSupport.parkNanos(wait.toNanos());
            if (!ended) {
                work.run();
            }
            return work;
        });
    }

    void end() {
        ended = true;
    }
}
