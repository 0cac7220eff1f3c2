package mostek.project.pairing;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Literals;
import mostek.formats.ReadOptions;
import mostek.formats.tables.PairTable;
import mostek.project.exchange.PairSource;

/**
 * The sentences of a text and its translation in rows. As a source of pairs, it gives those that are sure or confirmed.
 *
 * @param borders where one file of a folder ends and the next begins
 * @param foreign the number of passages that were left out as code, or as being in another language
 */
public record PairingTable(
        String name,
        List<DocumentSentence> sources,
        List<DocumentSentence> targets,
        List<Bead> borders,
        int foreign,
        List<PairedSentences> rows)
        implements PairSource {
    private static final double BEYOND_DOUBT = 0.9;

    private static final int FEWEST_COPIED_WORDS = 4;
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");

    /** What a person has said of a row. */
    public enum State {
        OPEN,
        CONFIRMED,
        DROPPED
    }

    /** One row: the sentences that stand side by side. */
    public record PairedSentences(Bead bead, State state) {
        /** Whether a person should look at it. */
        public boolean isDoubtful() {
            return state == State.OPEN && bead.confidence() < BEYOND_DOUBT;
        }
    }

    PairingTable with(List<PairedSentences> others) {
        return new PairingTable(name, sources, targets, borders, foreign, others);
    }

    /** Replaces the sentences with equally many, of which some are corrected or moved. The rows stay as they are. */
    public PairingTable withTexts(List<DocumentSentence> newSources, List<DocumentSentence> newTargets) {
        return new PairingTable(name, newSources, newTargets, borders, foreign, rows);
    }

    public String sourceOf(PairedSentences row) {
        return textOf(sources, row.bead.source(), row.bead.sourceEnd());
    }

    public String targetOf(PairedSentences row) {
        return textOf(targets, row.bead.target(), row.bead.targetEnd());
    }

    private static String textOf(List<DocumentSentence> units, int start, int end) {
        return units.subList(start, end).stream().map(DocumentSentence::text).collect(joining(" "));
    }

    public boolean isTaken(PairedSentences row) {
        return row.state == State.CONFIRMED
                ? row.bead.isPair()
                : row.state == State.OPEN && row.bead.isSure() && !isCopied(row);
    }

    /** Whether the row was never translated, as its sides are nearly the same. A number with its unit does not count. */
    public boolean isCopied(PairedSentences row) {
        List<String> source = wordsOf(sourceOf(row));
        List<String> target = wordsOf(targetOf(row));
        long shared = source.stream().filter(Set.copyOf(target)::contains).count();
        return source.equals(target)
                ? !(Literals.is(sourceOf(row))
                                && Character.isDigit(sourceOf(row).charAt(0)))
                        && source.stream().anyMatch(word -> matches(word, ".*\\p{Ll}{2}.*"))
                : shared >= FEWEST_COPIED_WORDS && 5 * shared >= 4L * Math.max(source.size(), target.size());
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    public List<PairedSentences> settledRows() {
        return rows.stream().filter(row -> row.state != State.OPEN).toList();
    }

    public int taken() {
        return (int) rows.stream().filter(this::isTaken).count();
    }

    /** Describes for the user what does not become a pair. The result is empty if nothing is left out. */
    public Optional<String> leftOut() {
        List<PairedSentences> open = rows.stream()
                .filter(row -> row.state == State.OPEN && !isTaken(row))
                .toList();
        int doubtful = (int)
                open.stream().filter(row -> row.bead.isPair() && !isCopied(row)).count();
        int alone = (int) open.stream().filter(row -> !row.bead.isPair()).count();
        int others = foreign + open.size() - doubtful - alone;
        return Optional.of(Stream.of(
                                doubtful == 0 ? "" : tr("{0} doubtful {0|pair|pairs}", doubtful),
                                alone == 0 ? "" : tr("{0} {0|sentence|sentences} with no partner", alone),
                                others == 0
                                        ? ""
                                        : tr("{0} {0|passage|passages} of code or in another language", others))
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", ")))
                .filter(list -> !list.isEmpty())
                .map(list -> tr("Left out: {0}.", list));
    }

    @Override
    public void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
        ReadOptions lenient = new ReadOptions(
                Optional.empty(), Optional.empty(), List.of(), Optional.empty(), ReadOptions.LinkOptions.DETECT, true);
        IntStream.range(0, rows.size())
                .filter(at -> isTaken(rows.get(at)))
                .forEach(at -> PairSource.tokenized(
                                new PairTable.RawPair(sourceOf(rows.get(at)), targetOf(rows.get(at)), at + 1),
                                languages,
                                name,
                                lenient,
                                warnings)
                        .ifPresent(each));
    }
}
