package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.translate.SharedCorpora;
import mostek.translate.engines.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the built jar as whole processes, beside any {@link Peers}. The window's figures need a display. */
class ProcessBenchmark {

    private static final int PUD_TIMES = 200;

    @TempDir
    Path temp;

    private Run mostek(int runs, String heap, Object... arguments) throws IOException, InterruptedException {
        return Run.median(
                runs,
                temp,
                Stream.concat(Stream.of(Run.java(), "-Xmx" + heap, "-jar", Run.JAR), Stream.of(arguments))
                        .toArray());
    }

    private Path firstPairs(String file, int count) throws IOException {
        return Files.write(
                temp.resolve(count + ".tsv"),
                Files.readAllLines(Fixtures.shared(file)).subList(0, count));
    }

    /** Writes the files, and gives the arguments. */
    static Object[] rulesOfRepeatedPud(Path folder) throws IOException {
        for (String file : List.of("de.txt", "pl.penn", "auto.links")) {
            Files.writeString(
                    folder.resolve(file),
                    Files.readString(Fixtures.shared("pud/" + file)).repeat(PUD_TIMES));
        }
        return new Object[] {
            "rules",
            "--source",
            folder.resolve("de.txt"),
            "--target",
            folder.resolve("pl.penn"),
            "--links",
            folder.resolve("auto.links"),
            "--minimal",
            "--by-pair",
            "--format",
            "jsonl"
        };
    }

    @Test
    void streamingRules() throws IOException, InterruptedException {
        Run ours = mostek(3, "256m", rulesOfRepeatedPud(temp)).print("rules of 100,000 pairs");
        try (Stream<String> lines = Files.lines(ours.output())) {
            assertThat(lines.count()).isEqualTo(13_567L * PUD_TIMES);
        }
        Peers.extract(temp, PUD_TIMES).ifPresent(peer -> peer.print("extract-ghkm"));
    }

    @Test
    void aligningAndTranslating() throws IOException, InterruptedException {
        mostek(1, "1g", "import", "project", Fixtures.shared("manual/train.tsv").toAbsolutePath());
        mostek(3, "1g", "align", "project").print("align");
        Peers.align(temp, exported("source"), exported("target"));
        List<String> dev = SharedCorpora.rows("manual/dev.tsv").stream()
                .map(PairTable.RawPair::source)
                .toList();
        Path all = Files.write(temp.resolve("all.txt"), dev);

        for (Engine engine : Engine.values()) {
            assertThat(Files.readAllLines(mostek(3, "1g", "translate", "project", all, "--engine", engine)
                            .print("400 sentences, " + engine)
                            .output()))
                    .hasSameSizeAs(dev);
        }
    }

    private List<String> exported(String side) throws IOException, InterruptedException {
        return Files.readAllLines(
                mostek(1, "1g", "export", "project", "--format", side).output());
    }

    @Test
    void growth() throws IOException, InterruptedException {
        for (int count : List.of(1_500, 15_000)) {
            String project = "p" + count;
            mostek(1, "1g", "import", project, firstPairs("manual/large.tsv", count))
                    .print("  import")
                    .then(mostek(1, "1g", "align", project).print("  align"))
                    .then(mostek(1, "1g", "rules", project, "--minimal").print("  rules"))
                    .print("import, align and rules of " + count + " pairs");
        }
        mostek(1, "1g", "import", "all", Fixtures.shared("manual/large.tsv").toAbsolutePath());
        assertThat(mostek(1, "1g", "rules", "all", "--engine", "patterns")
                        .print("patterns of 15,899 pairs")
                        .output())
                .isNotEmptyFile();
    }

    @Test
    void opening() throws IOException, InterruptedException {
        Path large;
        try (Project manual = SharedCorpora.project(temp, "manual", 3000, false)) {
            large = Fixtures.repeated(
                    temp.resolve("large"),
                    manual.pairs().stream()
                            .map(pair -> new AlignedPair(pair.pair(), pair.usedLinks()))
                            .toList(),
                    100_000);
        }
        // An edit by the jar leaves the cache as its own import would.
        mostek(1, "1g", "import", large, "--dictionary", Files.writeString(temp.resolve("word.tsv"), "Tür\tdrzwi\n"));
        assertThat(Files.readAllLines(mostek(3, "1g", "export", large, "--format", "pharaoh")
                        .print("export of the links of 100,000 pairs")
                        .output()))
                .hasSize(100_000);
        assumeTrue(System.getenv("DISPLAY") != null);
        window(5, Sample.DEVICE_MANUAL.copyIn(temp)).print("start to the sample's first pair");
        window(3, large).print("start to the first of 100,000 pairs");
        Files.delete(large.resolve("cache/verified-blocks"));
        window(3, large).print("the same with no cache");
    }

    private Run window(int runs, Path project) throws IOException, InterruptedException {
        return Run.median(
                runs,
                temp,
                Stream.concat(Run.probe(Run.java(), Run.JAR, temp, StartProbe.class).stream(), Stream.of(project))
                        .toArray());
    }
}
