package mostek.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Buffers a reader for one thread. A {@code BufferedReader} would take a lock for every character. */
final class CharInput {
    private final Reader reader;
    private char[] buffer = new char[1 << 14];
    private int at;
    private int end;

    CharInput(Reader reader) {
        this.reader = reader;
    }

    /** The next character, or -1. */
    int read() throws IOException {
        return at < end || fill() ? buffer[at++] : -1;
    }

    /** Moves buffered characters to the text, up to a control character or a “>”. */
    void readUntilSpecial(StringBuilder text, int most) {
        int start = at;
        int limit = Math.min(end, at + most);
        while (at < limit && buffer[at] >= ' ' && buffer[at] != '>') {
            at++;
        }
        text.append(buffer, start, at - start);
    }

    /** The next {@code count} characters, or all that are left, without consuming them. */
    String peek(int count) throws IOException {
        boolean more = true;
        while (end - at < count && more) {
            more = fill();
        }
        return new String(buffer, at, Math.min(count, end - at));
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        end -= at;
        at = 0;
        buffer = end == buffer.length ? Arrays.copyOf(buffer, 2 * end) : buffer;
        int read = reader.read(buffer, end, buffer.length - end);
        end += Math.max(0, read);
        return read > 0;
    }

    /** Whether a character can be read without waiting. */
    boolean ready() throws IOException {
        return at < end || reader.ready();
    }

    void close() throws IOException {
        reader.close();
    }

    /** Like {@link #peek}, but gives only the characters that can be read without blocking. */
    String peekAvailable(int count) throws IOException {
        boolean more = true;
        while (end - at < count && more && reader.ready()) {
            more = fill();
        }
        return new String(buffer, at, Math.min(count, end - at));
    }
}
