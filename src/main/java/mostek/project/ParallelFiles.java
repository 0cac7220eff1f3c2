package mostek.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.AlignedPair;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.formats.ParallelReader;
import mostek.formats.TokenizedText;
import mostek.language.PhraseTrees;
import mostek.language.Tokenizer;

/**
 * A source file, a target file and perhaps a file of links, with one entry for each pair.
 *
 * @param tokenized whether plain text already has spaces between all its words; with links it always has
 */
public record ParallelFiles(Path source, Path target, Optional<Path> links, boolean tokenized) {

    /** Streams the pairs, numbered as in the files. */
    public void read(Consumer<String> warnings, Consumer<AlignedPair> each) {
        Function<String, Sentence> tokenizer = tokenized || links.isPresent()
                ? line -> Sentence.ofForms(TokenizedText.split(line))
                : line -> Tokenizer.tokenize(TokenizedText.split(line), word -> false);
        try (ParallelReader reader = new ParallelReader(source, target, links, tokenizer, tokenizer, warnings)) {
            for (Optional<ParallelReader.Row> next = reader.next(); next.isPresent(); next = reader.next()) {
                ParallelReader.Row row = next.get();
                Sentence translation = row.target().sentence();
                Optional<Tree> tree = row.target().tree().or(() -> PhraseTrees.of(translation));
                each.accept(new AlignedPair(Pair.of(row.number(), row.source(), translation, tree), row.alignment()));
            }
        }
    }
}
