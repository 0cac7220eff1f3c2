package mostek.support;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Retries a file operation that Windows refuses while a virus scanner, an indexer or a sync client holds the file. */
public final class FileRetry {
    private static final int ATTEMPTS = 8;
    private static final long FIRST_WAIT_MILLIS = 5;

    private FileRetry() {}

    /** A file operation that is safe to repeat. */
    public interface Step {
        void run() throws IOException;
    }

    public static void move(Path from, Path to) throws IOException {
        retrying(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Runs the step with exponential back-off, for under a second in all. A missing file is reported at once. */
    public static void retrying(Step step) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                step.run();
                return;
            } catch (FileSystemException held) {
                if (attempt == ATTEMPTS
                        || held instanceof NoSuchFileException
                        || held instanceof AtomicMoveNotSupportedException) {
                    throw held;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_WAIT_MILLIS << (attempt - 1)));
            }
        }
    }
}
