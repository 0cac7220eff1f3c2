package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.stage.Window;
import mostek.ui.common.Widgets;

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

    /** From the action to the first frame that is laid out after the result has changed. */
    void timeToFrame(Window window, Runnable action, javafx.beans.Observable result) throws InterruptedException {
        CountDownLatch shown = new CountDownLatch(1);
        Platform.runLater(() -> {
            long start = System.nanoTime();
            result.addListener(new InvalidationListener() {
                @Override
                public void invalidated(javafx.beans.Observable changed) {
                    result.removeListener(this);
                    Widgets.afterLayout(window.getScene().getRoot(), () -> {
                        addSince(start);
                        shown.countDown();
                    });
                }
            });
            action.run();
        });
        assertThat(shown.await(20, TimeUnit.SECONDS)).isTrue();
        Thread.sleep(120);
    }
}
