package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** Reads the sentences of one side of a corpus, one at a time. */
public interface SentenceReader {
    /**
     * A sentence, its phrase tree if the file has one, and its first line. {@code ids} are what a file of links refers
     * to: the id of each word in TIGER-XML, or the sentence's number in NAACL's format.
     */
    record Entry(Sentence sentence, Optional<Tree> tree, int line, List<String> ids) {
        public Entry(Sentence sentence, Optional<Tree> tree, int line) {
            this(sentence, tree, line, List.of());
        }

        public Sentence withinLimit(Object file) {
            if (sentence.size() > Sentence.MAX_WORDS) {
                throw new InputException(
                        file,
                        line,
                        tr("the sentence has over {0} words", String.valueOf(Sentence.MAX_WORDS)),
                        tr("Split it into sentences"));
            }
            return sentence;
        }
    }

    Optional<Entry> next();

    /** Skips the rest of the entry in which {@link #next} met a fault. Returns false if the reader cannot go on. */
    default boolean recover() {
        return false;
    }

    /** A reader that gives an empty sentence in place of a faulty one, so that parallel files stay in step. */
    default SentenceReader skippingFaults(Consumer<String> warnings) {
        return () -> {
            try {
                return next();
            } catch (InputException fault) {
                if (!recover()) {
                    throw fault;
                }
                warnings.accept(fault.getMessage());
                return Optional.of(new Entry(Sentence.of(List.of()), Optional.empty(), fault.line()));
            }
        };
    }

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
            case TIGER -> new TigerReader(lines);
            case NAACL ->
                () -> lines.next().map(line -> {
                    Matcher parts = SentenceFormat.NAACL_LINE.matcher(line);
                    if (!parts.matches() && !line.isBlank()) {
                        throw lines.error(
                                tr("this is not a sentence between <s snum=…> and </s>"), tr("Correct the line"));
                    }
                    return line.isBlank()
                            ? new Entry(Sentence.of(List.of()), Optional.empty(), lines.number())
                            : new Entry(
                                    TokenizedText.parse(parts.group(2)),
                                    Optional.empty(),
                                    lines.number(),
                                    List.of(parts.group(1)));
                });
            case TEXT ->
                () -> lines.next().map(line -> new Entry(tokenizer.apply(line), Optional.empty(), lines.number()));
        };
    }
}
