package mostek.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.Alignment;
import mostek.corpus.Sentence;
import mostek.corpus.Wording;

/** Reads a source file, a target file and perhaps a links file in step, and refuses them where they disagree. */
public final class ParallelReader implements AutoCloseable {
    private static final String SAME_LENGTH = "Give each file one entry for every pair, in the same order";

    private final List<TextLines> files = new ArrayList<>();
    private final SentenceReader sources;
    private final SentenceReader targets;
    private final Consumer<String> warnings;
    private int pairsRead;

    /** A pair as the files have it; {@code number} counts from 1. */
    public record Row(int number, Sentence source, SentenceReader.Entry target, Alignment alignment) {}

    public ParallelReader(
            Path source,
            Path target,
            Optional<Path> links,
            Function<String, Sentence> sourceTokenizer,
            Function<String, Sentence> targetTokenizer,
            Consumer<String> warnings) {
        this.warnings = warnings;
        try {
            files.add(TextLines.open(source, warnings));
            files.add(TextLines.open(target, warnings));
            links.ifPresent(file -> files.add(TextLines.open(file, warnings)));
            sources = SentenceReader.of(files.get(0), sourceTokenizer);
            if (sources instanceof PennReader) {
                throw new InputException(
                        source,
                        1,
                        "these are trees, and only the translations have trees",
                        "Give this file as the target");
            }
            for (TextLines sentences : files.subList(0, 2)) {
                if (sentences
                        .peek(0)
                        .filter(line -> line.matches("(\\d+[-?]\\d+ +){2,}\\d+[-?]\\d+ *"))
                        .isPresent()) {
                    throw new InputException(
                            sentences.name(), 1, "these are links, and no sentences", "Give this file as the links");
                }
            }
            targets = SentenceReader.of(files.get(1), targetTokenizer);
        } catch (InputException failure) {
            close();
            throw failure;
        }
    }

    /** The next pair with words on both sides; one with an empty side is skipped with a warning. */
    public Optional<Row> next() {
        while (true) {
            Optional<SentenceReader.Entry> source = sources.next();
            Optional<SentenceReader.Entry> target = targets.next();
            Optional<String> links = files.size() > 2 ? files.get(2).next() : Optional.of("");
            if (source.isEmpty() || target.isEmpty() || links.isEmpty()) {
                requireEnd(source, target, links);
                return Optional.empty();
            }
            pairsRead++;
            Sentence sourceSentence = source.get().withinLimit(files.get(0).name());
            Sentence targetSentence = target.get().withinLimit(files.get(1).name());
            Alignment alignment = alignment(links.get(), sourceSentence, targetSentence);
            if (sourceSentence.size() > 0 && targetSentence.size() > 0) {
                return Optional.of(new Row(pairsRead, sourceSentence, target.get(), alignment));
            }
            if (sourceSentence.size() + targetSentence.size() > 0) {
                boolean noSource = sourceSentence.size() == 0;
                warnings.accept(files.get(noSource ? 0 : 1).name() + ", line "
                        + (noSource ? source : target).orElseThrow().line()
                        + ": the sentence is empty, so its pair was skipped.");
            }
        }
    }

    private Alignment alignment(String line, Sentence source, Sentence target) {
        if (line.isEmpty()) {
            return Alignment.EMPTY;
        }
        TextLines file = files.get(2);
        Alignment alignment = Pharaoh.parse(line, file.name(), file.number());
        Pharaoh.requireInRange(alignment, source.size(), target.size(), file.name(), file.number());
        return alignment;
    }

    /** One file has ended; the others may hold nothing more than empty lines. */
    private void requireEnd(
            Optional<SentenceReader.Entry> source, Optional<SentenceReader.Entry> target, Optional<String> links) {
        TextLines ended = files.get(source.isEmpty() ? 0 : target.isEmpty() ? 1 : 2);
        requireNoSentence(source, sources, files.get(0), ended);
        requireNoSentence(target, targets, files.get(1), ended);
        for (Optional<String> line = links;
                files.size() > 2 && line.isPresent();
                line = files.get(2).next()) {
            if (!TokenizedText.isBlank(line.get())) {
                throw unequal(files.get(2), files.get(2).number(), ended);
            }
        }
    }

    private void requireNoSentence(
            Optional<SentenceReader.Entry> first, SentenceReader rest, TextLines file, TextLines ended) {
        for (Optional<SentenceReader.Entry> entry = first; entry.isPresent(); entry = rest.next()) {
            if (entry.get().sentence().size() > 0) {
                throw unequal(file, entry.get().line(), ended);
            }
        }
    }

    private InputException unequal(TextLines longer, int line, TextLines ended) {
        boolean linksEnded = files.indexOf(ended) == 2;
        return new InputException(
                longer.name(),
                line,
                "the files are of unequal length: this one goes on, but " + ended.name() + " ends at line "
                        + ended.number() + ", after " + Wording.count(pairsRead, "pair"),
                linksEnded ? SAME_LENGTH + "; a pair with no links needs an empty line" : SAME_LENGTH);
    }

    @Override
    public void close() {
        files.forEach(TextLines::close);
    }
}
