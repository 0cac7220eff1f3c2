package mostek.project.contents;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Receives progress reports from a long task. It may be called on any thread, and may cancel the task by throwing. */
public interface Progress {
    Progress SILENT = (task, share) -> {};

    /** Reports nothing, but throws a {@link CancellationException} once the task is cancelled. */
    static Progress until(BooleanSupplier cancelled) {
        return (task, share) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }

    /** {@code share} runs from 0 to 1. */
    void report(String task, double share);

    /** Maps the items in parallel, keeps their order, and reports progress after each batch. */
    default <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
        int batch = 256;
        List<R> results = new ArrayList<>(items.size());
        for (int start = 0; start < items.size(); start += batch) {
            report(task, start / (double) items.size());
            results.addAll(items.subList(start, Math.min(items.size(), start + batch)).parallelStream()
                    .map(work)
                    .toList());
        }
        return results;
    }
}
