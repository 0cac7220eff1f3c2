package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.tables.Columns;
import mostek.formats.tables.Grid;
import mostek.formats.tables.PairTable;
import mostek.language.known.KnownLanguages;

/** Somewhere that pairs come from: files, or pasted text. */
public interface PairSource {
    /** Streams the pairs; raw text is split into words, but not yet parsed. */
    void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each);

    /** The name of the source in error messages. */
    String name();

    /** A table of raw pairs, which is opened when it is read. */
    static PairSource table(String name, Supplier<TextLines> open, ReadOptions options, Consumer<String> notices) {
        return new PairSource() {
            @Override
            public void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
                try (TextLines lines = open.get()) {
                    rowsOf(
                                    Grid.read(lines.withEncoding(options.encoding()), options, warnings),
                                    languages,
                                    options,
                                    warnings,
                                    notices)
                            .forEach(row -> tokenized(row, languages, name, options, warnings)
                                    .ifPresent(each));
                }
            }

            @Override
            public String name() {
                return name;
            }
        };
    }

    /** Reads a table's pairs. If Mostek had to choose the columns, {@code notices} is told which it took. */
    static List<PairTable.RawPair> rowsOf(
            Grid grid, Languages languages, ReadOptions options, Consumer<String> warnings, Consumer<String> notices) {
        List<PairTable.RawPair> rows = PairTable.read(grid, languages, options, warnings);
        if (!rows.isEmpty() && options.columns().isEmpty()) {
            Columns.of(grid, languages, List.of(), warning -> {}).describe(grid).ifPresent(notices);
        }
        return rows;
    }

    /** Tokenises a row. A row that is too long fails, or gives a warning and an empty result if bad rows are to be skipped. */
    static Optional<AlignedPair> tokenized(
            PairTable.RawPair row, Languages languages, String name, ReadOptions options, Consumer<String> warnings) {
        try {
            return Optional.of(tokenized(row, languages, name));
        } catch (InputException tooLong) {
            if (!options.skipBad()) {
                throw tooLong;
            }
            warnings.accept(tr("{0} The pair was skipped.", tooLong.getMessage()));
            return Optional.empty();
        }
    }

    static AlignedPair tokenized(PairTable.RawPair row, Languages languages, String name) {
        BiFunction<String, String, Sentence> words = (language, text) -> new SentenceReader.Entry(
                        KnownLanguages.of(language).tokenizer().tokenize(text), Optional.empty(), row.line())
                .withinLimit(name);
        return new AlignedPair(
                Pair.of(
                        row.line(),
                        words.apply(languages.source(), row.source()),
                        words.apply(languages.target(), row.target()),
                        Optional.empty()),
                Alignment.EMPTY,
                row.columns());
    }
}
