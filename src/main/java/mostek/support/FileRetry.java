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

/** A virus scanner, an indexer or a sync client may hold a file for a moment, and Windows then refuses to move it. */
public final class FileRetry {
    private static final int ATTEMPTS = 8;
    private static final long FIRST_WAIT_MILLIS = 5;

    private FileRetry() {}

    /** It may be run several times. */
    public interface Step {
        void run() throws IOException;
    }

    public static void move(Path from, Path to) throws IOException {
        retrying(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Each wait is twice the last, and all take under a second. Waiting does not bring back a missing file. */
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
