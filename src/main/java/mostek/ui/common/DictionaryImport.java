package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.DictionaryEntry;
import mostek.formats.dictionaries.DictionaryFile;

/** Adds dictionary files to the open project, off the JavaFX thread. */
public final class DictionaryImport {
    private DictionaryImport() {}

    public static void start(Session session, List<Path> files) {
        session.busy()
                .run(
                        tr("Reading the dictionary"),
                        job -> {
                            List<List<DictionaryEntry>> read = files.stream()
                                    .map(file -> DictionaryFile.read(file, session.languages(), warning -> {}))
                                    .toList();
                            job.commit(tr("Saving"));
                            IntStream.range(0, files.size())
                                    .forEach(i -> session.project()
                                            .supplements()
                                            .addDictionary(
                                                    read.get(i), files.get(i).toString()));
                            return read.stream().mapToInt(List::size).sum();
                        },
                        entries -> session.announce(
                                tr("Added a dictionary of {0} {0|translation|translations}.", entries)),
                        () -> {});
    }
}
