package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A whole process: how long it took, its peak memory where Linux tells it, and what it printed. */
record Run(double seconds, long megabytes, Path output) {
    static final Path JAR =
            Path.of(System.getProperty("jar", "target/mostek.jar")).toAbsolutePath();

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The command for a class of the tests that starts a window. */
    static List<Object> probe(String java, Path jar, Path home, Class<?> main, String... options) {
        List<Object> command = new ArrayList<>(List.of(
                java,
                "-Xmx1g",
                "--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED",
                "-Duser.home=" + home));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-cp",
                jar
                        + File.pathSeparator
                        + Path.of(System.getProperty("probe", "target/test-classes"))
                                .toAbsolutePath(),
                main.getName()));
        return command;
    }

    /** Runs the command in the folder. It must succeed. */
    static Run of(Path folder, Object... command) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        Files.deleteIfExists(output);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        long peak = 0;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            peak = Math.max(
                    peak,
                    kilobytes(process.toHandle())
                            + process.children().mapToLong(Run::kilobytes).sum());
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
        return new Run(seconds, peak / 1024, output);
    }

    /** The run of median length among several. */
    static Run median(int runs, Path folder, Object... command) throws IOException, InterruptedException {
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(of(folder, command));
        }
        return medianOf(all);
    }

    static Run medianOf(List<Run> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Run::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static long kilobytes(ProcessHandle process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException endedOrNoLinux) {
            return 0;
        }
    }

    Run then(Run next) {
        return new Run(seconds + next.seconds, Math.max(megabytes, next.megabytes), next.output);
    }

    Run print(String name) {
        System.out.printf(Locale.ROOT, "FIGURE %s: %.2f s, %d MB resident%n", name, seconds, megabytes);
        return this;
    }
}
