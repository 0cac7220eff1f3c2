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
 * Spares a person the wait for the first translation. The cached model serves while the pairs are read again, as later edits need
 * that, and a model that has stayed current for a while is cached for the next time.
 */
final class WarmStartModel {
    /** Two models of a larger project would crowd the memory. */
    private static final int MOST_PAIRS = 20_000;

    /** A new translation is looked at, and often mended, before anyone needs the cache. */
    private static final int PAUSES_BEFORE_CACHING = 7;

    private final Project project;
    private final Supplier<Object> revision;
    private final Duration pause;
    private final Supplier<Optional<Cached>> first;
    private volatile boolean relieved;
    private volatile boolean ended;

    /** Only the newest waits to be cached, so that the others can be collected. */
    private volatile Optional<Cached> newest = Optional.empty();

    private record Cached(Object revision, FullTranslator translator) {}

    /** {@code learn} reads the pairs. It waits for a {@code pause}, so as not to slow the first translation. */
    WarmStartModel(
            Project project,
            Supplier<Object> revision,
            Supplier<Optional<FullTranslator>> read,
            Runnable learn,
            Duration pause) {
        this.project = project;
        this.revision = revision;
        this.pause = pause;
        first = new Derived<>(() -> relieved, () -> {
            Object now = revision.get();
            Optional<Cached> found = relieved || !isWorthIt()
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

    /** Empty once the project has changed, or its pairs have been read. */
    Optional<FullTranslator> translator() {
        return first.get()
                .filter(cached -> cached.revision.equals(revision.get()))
                .map(Cached::translator);
    }

    /** Hears of each translator that is made from all the pairs. */
    void relieve(Object madeAt, FullTranslator translator) {
        boolean isCached = !relieved
                && first.get().filter(cached -> cached.revision.equals(madeAt)).isPresent();
        relieved = true;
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
        Background.begin(() -> {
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
