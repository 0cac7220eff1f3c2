package mostek.formats.links;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/**
 * Reads GIZA++'s A3 files. An entry has both sentences, so the direction of its links is found by comparing them with
 * the pair.
 */
public final class Giza implements LinkReader {
    private static final Pattern WORD = Pattern.compile("\\G ?(\\S+) \\(\\{ ?((?:\\d{1,6} ?)*+)}\\)");

    private final TextLines lines;

    /** The links run from the words of an entry's third line to those of its second. */
    public record Entry(List<String> from, List<String> to, Alignment links, int line) {
        public Entry turned() {
            return new Entry(to, from, links.inverted(), line);
        }
    }

    public Giza(TextLines lines) {
        this.lines = lines;
    }

    public static boolean opens(String line) {
        return line.strip().startsWith("# Sentence pair");
    }

    public Optional<Entry> nextEntry() {
        Optional<String> header = lines.next();
        while (header.filter(String::isBlank).isPresent()) {
            header = lines.next();
        }
        if (header.isEmpty()) {
            return Optional.empty();
        }
        if (!opens(header.get())) {
            throw fault();
        }
        List<String> to = TokenizedText.split(lines.next().orElseThrow(this::fault));
        String third = String.join(" ", TokenizedText.split(lines.next().orElseThrow(this::fault)));
        List<String> from = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        Matcher word = WORD.matcher(third);
        int end = 0;
        while (word.find()) {
            // The first word is NULL, which takes the words that have no link.
            if (end > 0) {
                TokenizedText.split(word.group(2))
                        .forEach(position -> links.add(Link.sure(from.size(), Integer.parseInt(position) - 1)));
                from.add(word.group(1));
            }
            end = word.end();
        }
        if (end == 0
                || end < third.length()
                || links.stream().anyMatch(link -> link.target() < 0 || link.target() >= to.size())) {
            throw fault();
        }
        return Optional.of(new Entry(from, to, new Alignment(links), lines.number()));
    }

    private InputException fault() {
        return lines.error(
                tr("this is not a whole A3 entry"),
                tr("Give each pair its three lines, with positions from 1 in ({ })"));
    }

    @Override
    public Optional<PairLinks> next(int number, SentenceReader.Entry source, SentenceReader.Entry target) {
        return nextEntry()
                .map(entry -> Stream.of(entry, entry.turned())
                        .filter(way -> way.from().size() == source.sentence().size()
                                && way.to().size() == target.sentence().size())
                        .max(Comparator.comparingLong(way -> IntStream.range(
                                        0, way.from().size())
                                .filter(i -> way.from()
                                        .get(i)
                                        .equalsIgnoreCase(source.sentence().form(i)))
                                .count()))
                        .map(way -> new PairLinks(way.links(), way.line()))
                        .orElseThrow(() -> lines.error(
                                tr("the sentences here do not have the lengths of pair {0}", String.valueOf(number)),
                                tr("Give the tokenised text that GIZA++ aligned, or import the A3 file alone"))));
    }

    @Override
    public OptionalInt leftOver() {
        return nextEntry().map(entry -> OptionalInt.of(entry.line())).orElse(OptionalInt.empty());
    }

    @Override
    public ReadOptions.LinkOptions fixedNumbering() {
        return new ReadOptions.LinkOptions(Optional.of(0), Optional.of(false), Optional.of(false));
    }
}
