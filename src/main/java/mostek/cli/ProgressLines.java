package mostek.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import mostek.project.contents.Progress;

/** Reports long work on standard error, a line every two seconds. */
final class ProgressLines implements Progress {
    private static final long PAUSE = TimeUnit.SECONDS.toNanos(2);

    private final PrintWriter err;
    private long lastReport = System.nanoTime();

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(String task, double share) {
        if (System.nanoTime() - lastReport > PAUSE) {
            lastReport = System.nanoTime();
            err.println(task + (share > 0 ? ": " + (int) (share * 100) + "%" : ""));
        }
    }
}
