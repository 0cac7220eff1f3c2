package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.GarbageCollectionNotificationInfo;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import mostek.project.Project;
import mostek.translate.SharedCorpora;
import mostek.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Visits every screen of a {@link LargeProject} of 100,000 pairs, and gives the live heap and the collector's pauses after each. */
class MemoryBenchmark extends WindowTestBase {
    private final List<Long> pauses = new CopyOnWriteArrayList<>();

    @Test
    void everyScreen() {
        Path folder =
                Path.of(System.getProperty("project", home.resolve("large").toString()));
        if (!Files.exists(folder)) {
            try (Project real = Project.read(FilterBenchmark.largeManual(home))) {
                LargeProject.of(folder, List.copyOf(real.pairs()), 100_000);
            }
        }
        System.gc();
        listenToCollector();
        visit("align", () -> open(folder));
        visit("translate", () -> {
            clickOn("#rail-translate");
            enter("#source-input", SharedCorpora.rows("manual/dev.tsv").get(3).source());
        });
        assertThat(lookup(".output-word").tryQuery()).isPresent();
        visit("words", () -> clickOn("#rail-rules"));
        visit("rules", () -> clickOn("#by-rule"));
        for (String screen : List.of("evaluate", "document", "project")) {
            visit(screen, () -> clickOn("#rail-" + screen));
        }
        assertThat(messages).isEmpty();
    }

    private void listenToCollector() {
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(collector -> ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (notice, none) -> {
                                    GarbageCollectionNotificationInfo info = GarbageCollectionNotificationInfo.from(
                                            (CompositeData) notice.getUserData());
                                    if (!info.getGcCause().equals("System.gc()")) {
                                        pauses.add(info.getGcInfo().getDuration());
                                    }
                                },
                                null,
                                null));
    }

    private void visit(String screen, Runnable action) {
        long start = System.nanoTime();
        pauses.clear();
        action.run();
        awaitRest();
        long seconds = (System.nanoTime() - start) / 1_000_000_000;
        System.gc();
        System.out.printf(
                "FIGURE %s: at rest after %d s, %d MB live, %d pauses over 200 ms, the longest %d ms%n",
                screen,
                seconds,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                pauses.stream().filter(pause -> pause > 200).count(),
                pauses.stream().mapToLong(pause -> pause).max().orElse(0));
    }

    /** The screens work in the background in many ways, so only an idle processor shows that all is done. */
    private void awaitRest() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before;
        do {
            before = system.getProcessCpuTime();
            sleep(2000);
        } while (system.getProcessCpuTime() - before > 700_000_000);
    }
}
