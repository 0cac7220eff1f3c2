package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import mostek.formats.ReadOptions;
import mostek.formats.TextLines;
import mostek.formats.tables.Grid;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.learning.TestSet;
import mostek.project.store.StoredFileFault;
import org.jspecify.annotations.Nullable;

/** The three standard streams, in UTF-8 whatever the locale. */
public final class Streams {
    private final InputStream in;
    private final OutputStream bytes;
    private final Writer out;
    private final PrintWriter err;
    private volatile boolean readerGone;

    public Streams(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        bytes = new FilterOutputStream(out) {
            @Override
            public void write(byte[] data, int start, int length) throws IOException {
                try {
                    out.write(data, start, length);
                } catch (IOException failure) {
                    readerGone = "Broken pipe".equals(failure.getMessage());
                    throw failure;
                }
            }
        };
        this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    }

    static boolean namesStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** The lines of a file; no file, or "-", is standard input. */
    TextLines lines(@Nullable Path file) {
        return file == null || namesStandardInput(file)
                ? new TextLines("standard input", in, this::warn)
                : TextLines.open(file, this::warn);
    }

    /** Prints the project's damage and notices as warnings, now and as they are found, and returns the project. */
    Project reportingFaults(Project project) {
        project.reportDamageTo(this::warnOfDamage);
        project.notices().forEach(this::warn);
        return project;
    }

    /** Reads test pairs in any format. No file, or "-", means standard input. */
    TestSet testSet(Project project, @Nullable Path file) {
        return file == null || namesStandardInput(file)
                ? TestSet.read(project, Grid.read(lines(null), ReadOptions.DETECT, this::warn), this::warn)
                : TestSet.read(project, Grid.read(file, ReadOptions.DETECT, this::warn), this::warn);
    }

    Writer out() {
        return out;
    }

    /** Standard output with no buffer, for a command that does not use {@link #out}. */
    OutputStream bytes() {
        return bytes;
    }

    /** Whether the output's reader, such as "head", has stopped early. That needs no message. */
    boolean isReaderGone() {
        return readerGone;
    }

    PrintWriter err() {
        return err;
    }

    void warn(String warning) {
        err.println("warning: " + warning);
    }

    void warnOfNoRules() {
        warn("the project has no rules yet. Run align, or draw or import some links.");
    }

    void warnIfUnlinked(Project project) {
        if (project.pairs().stream().noneMatch(AnnotatedPair::hasLinks)) {
            warnOfNoRules();
        }
    }

    void warnOfDamage(StoredFileFault damage) {
        warn(damage.message() + (damage.isOfLine() ? " The line was left out." : ""));
    }
}
