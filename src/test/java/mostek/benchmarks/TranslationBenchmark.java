package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Sentence;
import mostek.formats.SentenceReader;
import mostek.project.Project;
import mostek.translate.Translation;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times sentences that the project has not seen. */
class TranslationBenchmark {
    @TempDir
    Path temp;

    @Test
    void unseenSentencesOf25Words() throws IOException {
        List<String> unseen =
                Fixtures.read(Files.readString(Fixtures.shared("treebanks/de_gsd-ud-dev.conllu"))).stream()
                        .map(SentenceReader.Entry::sentence)
                        .filter(sentence -> Math.abs(sentence.size() - 25) <= 1)
                        .map(Sentence::text)
                        .toList();
        List<AlignedPair> pairs = Fixtures.pudPairs();
        try (Project project = Project.read(Fixtures.project(temp, pairs.toArray(AlignedPair[]::new)))) {
            ChartTranslator translator =
                    Fixtures.learning(project).translators().full();
            time("unseen sentences of 24 to 26 words", translator, unseen);
            // Unknown words cut the chart short, so known words in a new order are the hard case.
            List<String> known = pairs.stream()
                    .flatMap(pair -> pair.pair().source().forms().stream())
                    .toList();
            time("25 known words across sentence ends", translator, windows(known, 25));
            time(
                    "60 known words across sentence ends",
                    translator,
                    windows(known, 60).subList(0, 10));
        }
    }

    private static List<String> windows(List<String> words, int length) {
        return IntStream.range(0, 50)
                .mapToObj(i -> String.join(" ", words.subList(200 * i + 7, 200 * i + 7 + length)))
                .toList();
    }

    private static void time(String name, ChartTranslator translator, List<String> lines) {
        Timings batch = new Timings();
        Timings recorded = new Timings();
        for (String line : lines) {
            Translation translation =
                    batch.time(() -> translator.translate(line, 1).get(0));
            Trace trace = recorded.time(() -> Trace.record(translator, translator.read(line), 1, () -> false));
            assertThat(trace.translation()).isEqualTo(translation);
        }
        batch.print(name);
        recorded.print(name + ", every step recorded");
    }
}
