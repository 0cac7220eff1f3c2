package mostek.formats;

import java.util.Optional;
import java.util.function.Function;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** Reads the sentences of one side of a corpus, one at a time. */
public interface SentenceReader {
    /** A sentence, its phrase tree if the file has one, and the line on which it starts. */
    record Entry(Sentence sentence, Optional<Tree> tree, int line) {}

    Optional<Entry> next();

    /**
     * The reader for whichever format the content is in.
     *
     * @param tokenizer splits a line, if the content is plain text
     */
    static SentenceReader of(TextLines lines, Function<String, Sentence> tokenizer) {
        return switch (SentenceFormat.detect(lines)) {
            case CONLLU -> new ConlluReader(lines);
            case PENN -> new PennReader(lines);
            case TEXT ->
                () -> lines.next().map(line -> new Entry(tokenizer.apply(line), Optional.empty(), lines.number()));
        };
    }
}
