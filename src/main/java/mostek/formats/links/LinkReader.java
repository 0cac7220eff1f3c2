package mostek.formats.links;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import mostek.corpus.Alignment;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** Reads the links of one pair after another, with the numbers that the file has. */
public interface LinkReader {
    /** Some links, and the line on which they stand. */
    record PairLinks(Alignment links, int line) {}

    /**
     * The links of the next pair, whose {@code number} counts from 1. Empty if the format needs an entry for each pair,
     * and the file has ended.
     */
    Optional<PairLinks> next(int number, SentenceReader.Entry source, SentenceReader.Entry target);

    /** The line of the first links that are left over after the last pair, if any. */
    OptionalInt leftOver();

    /** Tells the reader which file the source sentences are in. */
    default void forSource(Path file) {}

    /** The parts of the numbering that the format fixes, so that they need not be detected. */
    ReadOptions.LinkOptions fixedNumbering();

    /** The reader for whichever format the content is in. */
    static LinkReader of(TextLines lines, Consumer<String> warnings) {
        if (XmlInput.rootOf(lines).isPresent()) {
            return new TreeAlignerLinks(lines, warnings);
        }
        String first = lines.peekLines(1000)
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        return Giza.opens(first) ? new Giza(lines) : Naacl.isLink(first) ? new Naacl(lines) : new Pharaoh(lines);
    }
}
