package mostek.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Collects durations and prints their spread. */
final class Timings {
    private final List<Double> milliseconds = new ArrayList<>();

    <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        addSince(start);
        return result;
    }

    void addSince(long startNanos) {
        milliseconds.add((System.nanoTime() - startNanos) / 1e6);
    }

    void print(String name) {
        List<Double> sorted = milliseconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "FIGURE %s: %d runs, first %.0f ms, median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                name,
                sorted.size(),
                milliseconds.get(0),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                sorted.get(sorted.size() - 1));
    }
}
