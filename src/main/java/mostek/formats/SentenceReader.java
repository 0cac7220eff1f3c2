package mostek.formats;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** Reads the sentences of one side of a corpus, one at a time. */
public interface SentenceReader {
    /** A sentence, its phrase tree if the file has one, and the line on which it starts. */
    record Entry(Sentence sentence, Optional<Tree> tree, int line) {
        public Sentence withinLimit(Object file) {
            if (sentence.size() > Sentence.MAX_WORDS) {
                throw new InputException(
                        file,
                        line,
                        "the sentence has over " + Sentence.MAX_WORDS + " words",
                        "Split it into sentences");
            }
            return sentence;
        }
    }

    Optional<Entry> next();

    default Stream<Entry> stream() {
        return Stream.iterate(next(), Optional::isPresent, last -> next()).map(Optional::orElseThrow);
    }

    /**
     * The reader for whichever format the content is in.
     *
     * @param tokenizer splits a line, if the content is plain text
     */
    static SentenceReader of(TextLines lines, Function<String, Sentence> tokenizer) {
        return of(lines, tokenizer, false);
    }

    /** With {@code wordsOnly}, a CoNLL-U file's tags and heads are ignored, and cannot be at fault. */
    static SentenceReader of(TextLines lines, Function<String, Sentence> tokenizer, boolean wordsOnly) {
        return switch (SentenceFormat.detect(lines)) {
            case CONLLU -> new ConlluReader(lines, wordsOnly);
            case PENN -> new PennReader(lines);
            case TEXT ->
                () -> lines.next().map(line -> new Entry(tokenizer.apply(line), Optional.empty(), lines.number()));
        };
    }
}
