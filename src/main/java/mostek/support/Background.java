package mostek.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;

/** Runs work on daemon threads, so that it can start early and be awaited when its result is needed. */
public final class Background {
    private Background() {}

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                work, task -> daemon(task, "background").start());
    }

    /** A single-threaded executor. Its thread is a daemon, so it does not keep the program from ending. */
    public static ScheduledExecutorService singleThreadExecutor(String name) {
        return Executors.newSingleThreadScheduledExecutor(work -> daemon(work, name));
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for the result. If the work failed, its own exception is thrown and not a {@link CompletionException}. */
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
    /** Starts work that only warms a cache. A failure is ignored here, as it recurs when someone needs the value. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void startAndForget(Supplier<?> work) {
        start(work);
    }
}
