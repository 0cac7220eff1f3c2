package mostek.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.jspecify.annotations.Nullable;

/** Locks a file so that it can still be copied. */
public final class FileLocks {
    private static final long FAR_PAST_THE_END = Long.MAX_VALUE - 1;

    private FileLocks() {}

    /**
     * Windows lets nobody read a locked range, so a lock on a whole file stops Explorer and sync clients from copying
     * its folder. One byte that no file has keeps other lockers out as well, also those that lock the whole file.
     *
     * @return null if another process holds the lock
     */
    public static @Nullable FileLock tryLock(FileChannel channel, boolean shared) throws IOException {
        return channel.tryLock(FAR_PAST_THE_END, 1, shared);
    }
}
