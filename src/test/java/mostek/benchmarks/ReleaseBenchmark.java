package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.translate.SharedCorpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the built jar beside the jar of an earlier release ({@code -Dearlier}) and an app image ({@code -Dimage}). They take turns,
 * so that a busy machine slows all alike.
 */
class ReleaseBenchmark {
    @TempDir
    Path temp;

    /** A way to start Mostek, with a folder of its own for projects. */
    private record Form(String name, Path folder, List<Object> command) {
        Run run(Object... arguments) throws IOException, InterruptedException {
            return Run.of(
                    folder,
                    Stream.concat(command.stream(), Stream.of(arguments)).toArray());
        }
    }

    private interface Work {
        Run by(Form form, int round) throws IOException, InterruptedException;
    }

    private static Optional<Path> given(String property) {
        return Optional.ofNullable(System.getProperty(property))
                .map(path -> Path.of(path).toAbsolutePath());
    }

    private List<Form> forms() throws IOException {
        Map<String, List<Object>> commands = new LinkedHashMap<>();
        given("earlier").ifPresent(jar -> commands.put("earlier", List.of(Run.java(), "-jar", jar)));
        commands.put("jar", List.of(Run.java(), "-jar", Run.JAR));
        given("image").ifPresent(image -> commands.put("package", List.of(image.resolve("bin/mostek"))));
        List<Form> forms = new ArrayList<>();
        for (Map.Entry<String, List<Object>> each : commands.entrySet()) {
            forms.add(new Form(each.getKey(), Files.createDirectories(temp.resolve(each.getKey())), each.getValue()));
        }
        return forms;
    }

    private static void compare(String name, List<Form> forms, int rounds, Work work)
            throws IOException, InterruptedException {
        Map<Form, List<Run>> runs = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Form form : forms) {
                runs.computeIfAbsent(form, unseen -> new ArrayList<>()).add(work.by(form, round));
            }
        }
        runs.forEach((form, all) -> Run.medianOf(all).print(name + ", " + form.name()));
    }

    @Test
    void importingAndTranslating() throws IOException, InterruptedException {
        List<Form> forms = forms();
        Path train = Fixtures.shared("manual/train.tsv").toAbsolutePath();
        List<String> dev = SharedCorpora.rows("manual/dev.tsv").stream()
                .map(PairTable.RawPair::source)
                .toList();
        Path all = Files.write(temp.resolve("all.txt"), dev);
        Path median = Files.writeString(
                temp.resolve("one.txt"),
                dev.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .toList()
                        .get(dev.size() / 2));

        compare("import of 3,000 raw pairs", forms, 3, (form, round) -> form.run("import", "p" + round, train));
        compare("align", forms, 3, (form, round) -> form.run("align", "p" + round));
        compare("one sentence, cold cache", forms, 3, (form, round) -> form.run("translate", "p" + round, median));
        compare("one sentence, warm cache", forms, 9, (form, round) -> form.run("translate", "p0", median));
        compare("400 sentences", forms, 3, (form, round) -> {
            Run run = form.run("translate", "p0", all);
            assertThat(Files.readAllLines(run.output())).hasSameSizeAs(dev);
            return run;
        });
    }

    @Test
    void streamingRules() throws IOException, InterruptedException {
        Object[] arguments = ProcessBenchmark.rulesOfRepeatedPud(temp);
        compare("rules of 100,000 pairs", forms(), 3, (form, round) -> form.run(arguments));
    }

    /** The probe is no part of the package, so that is started by its own Java, with the options of its launcher. */
    @Test
    void starting() throws IOException, InterruptedException {
        assumeTrue(System.getenv("DISPLAY") != null);
        List<Form> makers =
                forms().stream().filter(form -> !form.name().equals("earlier")).toList();
        // A cache serves only the build that wrote it, so each form has its own project.
        for (Form form : makers) {
            form.run("import", "project", Fixtures.shared("manual/train.tsv").toAbsolutePath());
        }
        List<Form> forms = new ArrayList<>();
        forms.add(new Form("bare window", temp, Run.probe(Run.java(), Run.JAR, temp, BareWindow.class)));
        forms.add(new Form(
                "jar",
                temp.resolve("jar"),
                Run.probe(Run.java(), Run.JAR, temp, StartProbe.class, "-Dalso=.tie.suggested")));
        given("image")
                .ifPresent(image -> forms.add(new Form(
                        "package",
                        temp.resolve("package"),
                        Run.probe(
                                image.resolve("lib/runtime/bin/java").toString(),
                                image.resolve("lib/app/mostek.jar"),
                                temp,
                                StartProbe.class,
                                "-Dalso=.tie.suggested",
                                "-XX:SharedArchiveFile=" + image.resolve("lib/app/mostek.jsa")))));
        compare("start to suggestions among 3,000 raw pairs", forms, 5, (form, round) -> form.run("project"));
        for (Form form : makers) {
            form.run("align", "project");
        }
        compare("the same with stored suggestions", forms, 5, (form, round) -> form.run("project"));
    }
}
