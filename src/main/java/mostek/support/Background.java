package mostek.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;

/** Work that is begun early on a thread of its own, and waited for when it is needed. */
public final class Background {
    private Background() {}

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "background");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** One thread for work that must be done in turn. It does not keep the program from ending. */
    public static ScheduledExecutorService thread(String name) {
        return Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Fails as the work itself did. */
    public static <T> T join(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
    /** For work that only fills a cache. If it fails, so will whoever then needs it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void begin(Supplier<?> work) {
        start(work);
    }
}
