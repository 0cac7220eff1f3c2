package mostek.formats.links;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;

/** Reads a source file, a target file and perhaps a links file in step, and refuses them where they disagree. */
public final class ParallelReader implements AutoCloseable {
    private static String sameLengthAdvice() {
        return tr("Give each file one entry for every pair, in the same order");
    }

    /** How many pairs are read ahead to detect the numbering of the links. */
    private static final int SAMPLE = 300;

    private final List<TextLines> files = new ArrayList<>();
    private final SentenceReader sources;
    private final SentenceReader targets;
    private final Optional<LinkReader> links;
    private final ReadOptions options;
    private final Consumer<String> warnings;
    private final Deque<Read> ahead = new ArrayDeque<>();
    private final LinkNumbering numbering;
    private int pairsRead;
    private boolean ended;

    /** A pair as the files have it; {@code number} counts from 1. */
    public record ParallelEntry(int number, Sentence source, SentenceReader.Entry target, Alignment alignment) {}

    /** The files, and the tokenizers that are used if the source or the target is plain text. */
    public record Input(
            Path source,
            Path target,
            Optional<Path> links,
            Function<String, Sentence> sourceTokenizer,
            Function<String, Sentence> targetTokenizer) {}

    private record Read(int number, SentenceReader.Entry target, LinkNumbering.PairWithRawLinks given) {}

    public ParallelReader(Input input, Languages languages, ReadOptions options, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
        try {
            Stream.concat(Stream.of(input.source(), input.target()), input.links().stream())
                    .forEach(file -> files.add(options.open(file, warnings)));
            if (input.links().isPresent()) {
                files.subList(0, 2).forEach(TextLines::countingWords);
            }
            sources = open(files.get(0), input.sourceTokenizer());
            targets = open(files.get(1), input.targetTokenizer());
            links = input.links().map(file -> LinkReader.of(files.get(2), warnings));
            links.ifPresent(reader -> reader.forSource(input.source()));
            Stream.generate(this::read)
                    .takeWhile(Optional::isPresent)
                    .limit(SAMPLE)
                    .forEach(read -> ahead.add(read.orElseThrow()));
            List<LinkNumbering.PairWithRawLinks> sample =
                    ahead.stream().map(Read::given).toList();
            numbering = LinkNumbering.of(
                    sample,
                    options.links(),
                    links.map(LinkReader::fixedNumbering).orElse(ReadOptions.LinkOptions.DETECT),
                    linksName(),
                    warnings);
            if (LanguageDetector.areSwapped(
                    sample.stream().map(pair -> pair.source().text()).toList(),
                    sample.stream().map(pair -> pair.target().text()).toList(),
                    languages)) {
                warnings.accept(tr(
                        "{0} looks like {1}, and {2} like {3}. If so, swap the source and the target file.",
                        input.source(), languages.targetName(), input.target(), languages.sourceName()));
            }
        } catch (InputException failure) {
            close();
            throw failure;
        }
    }

    private String linksName() {
        return files.get(files.size() - 1).name();
    }

    private SentenceReader open(TextLines lines, Function<String, Sentence> tokenizer) {
        if (lines.peek(0)
                .filter(line -> line.length() < 5000 && line.matches("(\\d+[-?]\\d+ ++){2,}+\\d+[-?]\\d+ *"))
                .isPresent()) {
            throw new InputException(
                    lines.name(), 1, tr("these are links, and no sentences"), tr("Give this file as the links"));
        }
        SentenceReader reader = SentenceReader.of(lines, tokenizer);
        return options.skipBad() ? reader.skippingFaults(warnings) : reader;
    }

    /** The next pair with words on both sides; one with an empty side is skipped with a warning. */
    public Optional<ParallelEntry> next() {
        return Optional.ofNullable(ahead.poll())
                .or(this::read)
                .map(read -> new ParallelEntry(
                        read.number(),
                        read.given().source(),
                        read.target(),
                        orSkipped(() -> numbering.apply(read.given(), linksName()), Alignment.EMPTY)));
    }

    private <T> T orSkipped(Supplier<T> work, T instead) {
        try {
            return work.get();
        } catch (InputException fault) {
            if (!options.skipBad()) {
                throw fault;
            }
            warnings.accept(tr("{0} The pair was taken without links.", fault.getMessage()));
            return instead;
        }
    }

    private Optional<Read> read() {
        LinkReader.PairLinks none = new LinkReader.PairLinks(Alignment.EMPTY, 0);
        while (!ended) {
            Optional<SentenceReader.Entry> source = sources.next();
            Optional<SentenceReader.Entry> target = targets.next();
            Optional<LinkReader.PairLinks> found = source.isEmpty() || target.isEmpty() || links.isEmpty()
                    ? Optional.of(none)
                    : orSkipped(
                            () -> links.orElseThrow().next(pairsRead + 1, source.orElseThrow(), target.orElseThrow()),
                            Optional.of(none));
            ended = source.isEmpty() || target.isEmpty() || found.isEmpty();
            if (ended) {
                requireEnd(source, target);
                break;
            }
            pairsRead++;
            Sentence sourceSentence =
                    source.orElseThrow().withinLimit(files.get(0).name());
            Sentence targetSentence =
                    target.orElseThrow().withinLimit(files.get(1).name());
            if (sourceSentence.size() > 0 && targetSentence.size() > 0) {
                return Optional.of(new Read(
                        pairsRead,
                        target.orElseThrow(),
                        new LinkNumbering.PairWithRawLinks(sourceSentence, targetSentence, found.orElseThrow())));
            }
            if (sourceSentence.size() + targetSentence.size() > 0) {
                boolean noSource = sourceSentence.size() == 0;
                warnings.accept(tr(
                        "{0}, line {1}: the sentence is empty, so its pair was skipped.",
                        files.get(noSource ? 0 : 1).name(),
                        String.valueOf(
                                (noSource ? source : target).orElseThrow().line())));
            }
        }
        return Optional.empty();
    }

    /** Checks, once one file has ended, that the others have only empty lines left. */
    private void requireEnd(Optional<SentenceReader.Entry> source, Optional<SentenceReader.Entry> target) {
        TextLines shortest = files.get(source.isEmpty() ? 0 : target.isEmpty() ? 1 : 2);
        requireNoSentence(source, sources, files.get(0), shortest);
        requireNoSentence(target, targets, files.get(1), shortest);
        links.map(LinkReader::leftOver).orElse(OptionalInt.empty()).ifPresent(line -> {
            throw unequal(files.get(2), line, shortest);
        });
    }

    private void requireNoSentence(
            Optional<SentenceReader.Entry> first, SentenceReader rest, TextLines file, TextLines shortest) {
        for (Optional<SentenceReader.Entry> entry = first; entry.isPresent(); entry = rest.next()) {
            if (entry.get().sentence().size() > 0) {
                throw unequal(file, entry.get().line(), shortest);
            }
        }
    }

    private InputException unequal(TextLines longer, int line, TextLines shortest) {
        return new InputException(
                longer.name(),
                line,
                tr(
                        "the files are of unequal length: this one goes on, but {0} ends at line {1}, after {2}",
                        shortest.name(), String.valueOf(shortest.number()), tr("{0} {0|pair|pairs}", pairsRead)),
                files.indexOf(shortest) == 2
                        ? tr("{0}; a pair with no links needs an empty line", sameLengthAdvice())
                        : sameLengthAdvice());
    }

    @Override
    public void close() {
        files.forEach(TextLines::close);
    }
}
