package mostek.project.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.formats.InvisibleWords;
import mostek.formats.ReadOptions;
import mostek.formats.TokenizedText;
import mostek.formats.links.ParallelReader;
import mostek.formats.tables.Grid;
import mostek.language.PhraseTrees;
import mostek.language.known.KnownLanguages;

/**
 * A source file, a target file and perhaps a file of links, with one entry for each pair. Pairs are numbered as in them.
 *
 * @param tokenized whether plain text already has spaces between all its words; with links it always has
 */
public record ParallelFiles(Path source, Path target, Optional<Path> links, boolean tokenized, ReadOptions options)
        implements PairSource {
    /** Returns this source, or for two PO or XLIFF files one that matches their entries by key and not by line. */
    public PairSource orJoined() {
        return links.isEmpty() && Grid.isKeyed(source) && Grid.isKeyed(target)
                ? new PairFiles(List.of(source, target), options)
                : this;
    }

    @Override
    public void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
        try (ParallelReader reader = new ParallelReader(
                new ParallelReader.Input(
                        source, target, links, tokenizer(languages.source()), tokenizer(languages.target())),
                languages,
                options,
                warnings)) {
            for (Optional<ParallelReader.ParallelEntry> next = reader.next(); next.isPresent(); next = reader.next()) {
                ParallelReader.ParallelEntry row = next.get();
                Sentence translation = row.target().sentence();
                Optional<Tree> tree = row.target().tree().or(() -> PhraseTrees.of(translation));
                each.accept(InvisibleWords.withoutPlaceholders(
                        new AlignedPair(Pair.of(row.number(), row.source(), translation, tree), row.alignment())));
            }
        }
    }

    private Function<String, Sentence> tokenizer(String language) {
        return tokenized || links.isPresent()
                ? TokenizedText::parse
                : KnownLanguages.of(language).tokenizer()::tokenize;
    }

    @Override
    public String name() {
        return source.toString();
    }
}
