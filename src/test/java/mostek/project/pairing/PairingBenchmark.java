package mostek.project.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mostek.Fixtures;
import mostek.corpus.Languages;
import mostek.project.contents.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time that pairing takes on the shared documents, and on ten times as much. The first run is cold. */
class PairingBenchmark {
    @TempDir
    Path temp;

    @Test
    void onceAndTenTimes() throws IOException {
        for (int times : new int[] {1, 10, 1}) {
            DocumentPair documents =
                    new DocumentPair(repeated("de.txt", times), repeated("pl.txt", times), Optional.empty());
            long start = System.nanoTime();
            PairingTable table = documents
                    .read(
                            Languages.GERMAN_POLISH,
                            TablePairer.wordsKnown(Languages.GERMAN_POLISH, Optional.empty()),
                            warning -> {},
                            Progress.SILENT)
                    .around(List.of());
            System.out.printf(
                    Locale.ROOT,
                    "%d times: %d pairs read, split and paired in %.1f s%n",
                    times,
                    table.taken(),
                    (System.nanoTime() - start) / 1e9);
            assertThat(table.taken()).isGreaterThan(900 * times);
        }
    }

    private Path repeated(String name, int times) throws IOException {
        return Files.writeString(
                temp.resolve(name),
                Files.readString(Fixtures.shared("documents/" + name)).repeat(times));
    }
}
