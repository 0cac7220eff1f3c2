package mostek.rules;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import mostek.support.FileLocks;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * An MVStore file system that survives interrupts. Java closes a {@link FileChannel} for all threads when one thread is
 * interrupted in it, so this class uses a {@link RandomAccessFile} instead. It is public because MVStore instantiates
 * it.
 */
public final class UninterruptedPath extends FilePathWrapper {
    private static final String SCHEME = "uninterrupted";

    static {
        FilePath.register(new UninterruptedPath());
    }

    static String nameOf(Path file) {
        return SCHEME + ":" + file.toAbsolutePath();
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(new RandomAccessFile(getBase().toString(), mode));
    }

    private static final class Channel extends FileBaseDefault {
        private final RandomAccessFile file;

        Channel(RandomAccessFile file) {
            this.file = file;
        }

        @Override
        public synchronized int read(ByteBuffer into, long position) throws IOException {
            byte[] bytes = new byte[into.remaining()];
            file.seek(position);
            int count = file.read(bytes);
            into.put(bytes, 0, Math.max(count, 0));
            return count;
        }

        @Override
        public synchronized int write(ByteBuffer from, long position) throws IOException {
            byte[] bytes = new byte[from.remaining()];
            from.get(bytes);
            file.seek(position);
            file.write(bytes);
            return bytes.length;
        }

        @Override
        public synchronized long size() throws IOException {
            return file.length();
        }

        @Override
        protected void implTruncate(long length) throws IOException {
            file.setLength(Math.min(length, file.length()));
        }

        @Override
        public void force(boolean metadata) throws IOException {
            file.getFD().sync();
        }

        @Override
        public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return FileLocks.tryLock(file.getChannel(), shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
