package mostek.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;

/** A stream whose first bytes are looked at to detect its format, and are then read again. */
final class SniffedInput extends PushbackInputStream {
    private static final int SNIFFED_BYTES = 512;

    SniffedInput(InputStream stream) {
        super(stream, SNIFFED_BYTES);
    }

    /** The first bytes, or as many of them as a pipe has sent so far. They are not consumed. */
    byte[] start() throws IOException {
        byte[] start = new byte[SNIFFED_BYTES];
        int length = Math.max(0, read(start));
        unread(start, 0, length);
        return Arrays.copyOf(start, length);
    }

    /**
     * Returns the sniffed bytes on their own. The superclass would wait for more, which a pipe may send only after an
     * answer.
     */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
    }
}
