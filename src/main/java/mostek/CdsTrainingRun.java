package mostek;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mostek.cli.MostekCommand;
import mostek.cli.Streams;
import mostek.project.exchange.Sample;
import mostek.project.pairing.SampleDocuments;

/**
 * Runs the main commands once on the sample, and loads the window's classes. The Linux package runs it to make its
 * class-data sharing (CDS) archive, which spares each later start the loading of these classes. The build runs it too, and
 * so fails if the package's Java lacks a module that the commands need.
 */
final class CdsTrainingRun {
    private static final Pattern WINDOW = Pattern.compile(
            "(mostek|javafx|com/sun/(javafx|glass|prism|scenario|marlin)|atlantafx|org/kordamp)/.*[.]class");

    private CdsTrainingRun() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("mostek");
        try {
            SampleDocuments.copyIn(folder);
            run("check", Sample.DEVICE_MANUAL.copyIn(folder));
            Path project = folder.resolve("project");
            Path documents = folder.resolve("documents");
            // From a hundred pairs on, a second translation reads the cached model.
            for (int i = 0; i < 3; i++) {
                run(
                        "import",
                        project,
                        "--allow-duplicates",
                        "--documents",
                        documents.resolve("handbuch-2025.docx"),
                        documents.resolve("instrukcja-2025.docx"));
            }
            run(
                    "import",
                    project,
                    Files.writeString(folder.resolve("pairs.tsv"), "Die Lampe ist grün.\tLampka jest zielona.\n"));
            run("align", project);
            run("rules", project, "--format", "jsonl");
            run(
                    "translate",
                    project,
                    "--document",
                    documents.resolve("handbuch-2026.docx"),
                    "--output",
                    folder.resolve("out.docx"));
            run(
                    "translate",
                    project,
                    Files.writeString(
                            folder.resolve("text.txt"),
                            "Wenn Sie den Wasserfilter nicht gewechselt haben, wird die Taste, die rot ist, gesperrt.\n"));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(WINDOW.asMatchPredicate())
                    .forEach(CdsTrainingRun::load);
        }
    }

    private static void run(Object... arguments) {
        int status = MostekCommand.run(
                new Streams(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream()),
                project -> {},
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        if (status != 0) {
            throw new IllegalStateException("failed: " + List.of(arguments));
        }
    }

    private static void load(String entry) {
        try {
            Class.forName(
                    entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'),
                    false,
                    CdsTrainingRun.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError unused) {
            // The class needs a part of JavaFX that Mostek does not ship.
        }
    }
}
