package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.InvisibleWords;
import mostek.formats.LanguageDetector;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.links.Giza;
import mostek.formats.tables.Grid;
import mostek.formats.tables.PairTable;

/**
 * Files that each hold both languages, or two localisation files of one language each. Their formats are told by content.
 *
 * @param notices receives a message that says which columns were taken
 */
public record PairFiles(List<Path> files, ReadOptions options, Consumer<String> notices) implements PairSource {
    public PairFiles(List<Path> files, ReadOptions options) {
        this(files, options, notice -> {});
    }

    @Override
    public void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
        files.stream().filter(PairFiles::isGiza).forEach(file -> readGiza(file, languages, warnings, each));
        for (Grid grid : grids(languages, warnings)) {
            List<PairTable.RawPair> rows = PairSource.rowsOf(grid, languages, options, warnings, notices);
            if (rows.isEmpty()) {
                throw Importer.noPairIn(grid.name());
            }
            rows.forEach(row -> PairSource.tokenized(row, languages, grid.name(), options, warnings)
                    .ifPresent(each));
        }
    }

    public List<Grid> grids(Languages languages, Consumer<String> warnings) {
        return PairTable.joined(
                files.stream()
                        .filter(file -> !isGiza(file))
                        .flatMap(file -> Grid.readAll(file, options, warnings).stream())
                        .toList(),
                languages,
                warnings);
    }

    private static boolean isGiza(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextLines lines = TextLines.open(file, warning -> {})) {
            return lines.next().filter(Giza::opens).isPresent();
        } catch (InputException noText) {
            return false;
        }
    }

    private void readGiza(Path file, Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
        try (TextLines lines = options.open(file, warnings)) {
            List<Giza.Entry> entries = Stream.generate(new Giza(lines.countingWords())::nextEntry)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            boolean turned = options.links()
                    .targetFirst()
                    .orElseGet(() -> LanguageDetector.areSwapped(
                            entries.stream()
                                    .map(entry -> String.join(" ", entry.from()))
                                    .toList(),
                            entries.stream()
                                    .map(entry -> String.join(" ", entry.to()))
                                    .toList(),
                            languages));
            for (Giza.Entry entry : entries.stream()
                    .map(given -> turned ? given.turned() : given)
                    .toList()) {
                Function<List<String>, Sentence> words =
                        forms -> new SentenceReader.Entry(Sentence.ofForms(forms), Optional.empty(), entry.line())
                                .withinLimit(file);
                if (entry.from().isEmpty() || entry.to().isEmpty()) {
                    warnings.accept(tr(
                            "{0}, line {1}: one side is empty, so the pair was skipped.",
                            file, String.valueOf(entry.line())));
                } else {
                    each.accept(InvisibleWords.withoutPlaceholders(new AlignedPair(
                            Pair.of(entry.line(), words.apply(entry.from()), words.apply(entry.to()), Optional.empty()),
                            entry.links())));
                }
            }
        }
    }

    @Override
    public String name() {
        return files.get(0).toString();
    }
}
