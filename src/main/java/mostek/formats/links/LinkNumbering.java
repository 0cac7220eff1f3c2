package mostek.formats.links;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;

/**
 * How a file of links numbers the words; see {@link ReadOptions.LinkOptions}. The default is from 0 and source first.
 * Another numbering is assumed only if the first pairs leave no doubt, and otherwise a link that is out of range is an
 * error.
 */
public record LinkNumbering(int base, boolean targetFirst, boolean byTokens) {
    private static final LinkNumbering DEFAULT = new LinkNumbering(0, false, false);

    /** A pair with its links as the file has them. */
    public record PairWithRawLinks(Sentence source, Sentence target, LinkReader.PairLinks found) {
        List<Link> links() {
            return found.links().links();
        }
    }

    /**
     * Detects the numbering from a sample of pairs. What the format fixes goes first, and then what the user has
     * chosen.
     */
    public static LinkNumbering of(
            List<PairWithRawLinks> all,
            ReadOptions.LinkOptions chosen,
            ReadOptions.LinkOptions ofFormat,
            String file,
            Consumer<String> warnings) {
        List<PairWithRawLinks> sample =
                all.stream().filter(pair -> !pair.links().isEmpty()).toList();
        Optional<Integer> base = ofFormat.base().or(chosen::base);
        Optional<Boolean> targetFirst = ofFormat.targetFirst().or(chosen::targetFirst);
        Optional<Boolean> byTokens = ofFormat.byTokens().or(chosen::byTokens);
        LinkNumbering assumed = new LinkNumbering(base.orElse(0), targetFirst.orElse(false), byTokens.orElse(false));
        boolean noZero = base.isEmpty()
                && sample.stream()
                        .flatMap(pair -> pair.links().stream())
                        .allMatch(link -> link.source() > 0 && link.target() > 0);
        long links = sample.stream().mapToLong(pair -> pair.links().size()).sum();
        LinkNumbering found = Stream.of(
                        new LinkNumbering(1, assumed.targetFirst, assumed.byTokens),
                        new LinkNumbering(assumed.base, true, assumed.byTokens),
                        new LinkNumbering(1, true, assumed.byTokens))
                .filter(other -> (other.base == assumed.base || (noZero && links >= 3))
                        && (other.targetFirst == assumed.targetFirst || targetFirst.isEmpty()))
                .filter(other -> other.pairsOutOfRange(sample) <= sample.size() / 50
                        && (other.targetFirst == assumed.targetFirst
                                ? assumed.pairsOutOfRange(sample) > 0
                                : new LinkNumbering(other.base, false, other.byTokens).pairsOutOfRange(sample)
                                        >= Math.max(2, sample.size() / 5)))
                .findFirst()
                .orElse(assumed);
        if (found.base == 0 && noZero && sample.size() >= 10 && found.pairsOutOfRange(sample) == 0) {
            throw new InputException(
                    file,
                    sample.get(0).found().line(),
                    tr("no link has a 0, so the words may count from 1"),
                    tr("Say whether the first word is 0 or 1 (--link-base 0 or --link-base 1)"));
        }
        if (!found.equals(assumed)) {
            warnings.accept(
                    found.targetFirst == assumed.targetFirst
                            ? tr("{0}: the links were read as counting from 1.", file)
                            : found.base == assumed.base
                                    ? tr("{0}: the links were read as naming the target word first.", file)
                                    : tr(
                                            "{0}: the links were read as counting from 1 and naming the target word first.",
                                            file));
        }
        if (byTokens.isEmpty()) {
            found.refuseTokenNumbering(sample, file);
        }
        return found;
    }

    private long pairsOutOfRange(List<PairWithRawLinks> sample) {
        return sample.stream()
                .filter(pair -> pair.links().stream().map(this::normalised).anyMatch(link -> !fits(link, pair)))
                .count();
    }

    private Link normalised(Link link) {
        return new Link(
                (targetFirst ? link.target() : link.source()) - base,
                (targetFirst ? link.source() : link.target()) - base,
                link.sure());
    }

    private boolean fits(Link link, PairWithRawLinks pair) {
        return link.source() >= 0
                && link.target() >= 0
                && link.source() < size(pair.source())
                && link.target() < size(pair.target());
    }

    private int size(Sentence sentence) {
        return byTokens ? tokenCount(sentence) : sentence.size();
    }

    private static int tokenCount(Sentence sentence) {
        return sentence.size()
                - sentence.multiwords().stream()
                        .mapToInt(token -> token.end() - token.start() - 1)
                        .sum();
    }

    /**
     * Refuses links that seem to count "im" as one token where the sentence has "in" and "dem". Such links are in
     * range, but the last one stops short of the sentence's end.
     */
    private void refuseTokenNumbering(List<PairWithRawLinks> sample, String file) {
        List<PairWithRawLinks> shifted = new ArrayList<>();
        int split = 0;
        for (PairWithRawLinks pair : sample) {
            for (boolean source : new boolean[] {true, false}) {
                Sentence sentence = source ? pair.source() : pair.target();
                int reach = 1
                        + pair.links().stream()
                                .map(this::normalised)
                                .mapToInt(link -> source ? link.source() : link.target())
                                .max()
                                .orElseThrow();
                if (reach > tokenCount(sentence)) {
                    return;
                }
                if (tokenCount(sentence) < sentence.size()) {
                    split++;
                    shifted.addAll(reach == tokenCount(sentence) ? List.of(pair) : List.of());
                }
            }
        }
        if (shifted.size() >= 2 && 3 * shifted.size() >= 2 * split) {
            throw new InputException(
                    file,
                    shifted.get(0).found().line(),
                    tr(
                            "the links seem to count a multiword token such as “im” as one word, while the CoNLL-U file splits it"),
                    tr("Say whether it counts as one word (--link-units tokens) or as two (--link-units words)"));
        }
    }

    /**
     * The pair's links in Mostek's numbering: from 0, source first, by words. A link out of range is refused, with the
     * likely cause.
     */
    public Alignment apply(PairWithRawLinks pair, String file) {
        List<Link> links = new ArrayList<>();
        for (Link given : pair.links()) {
            Link link = normalised(given);
            if (!fits(link, pair)) {
                boolean source = link.source() < 0 || link.source() >= size(pair.source());
                throw new InputException(
                        file,
                        pair.found().line(),
                        source
                                ? tr(
                                        "the link {0} is out of range: the source sentence has {1} {1|word|words}",
                                        given, size(pair.source()))
                                : tr(
                                        "the link {0} is out of range: the target sentence has {1} {1|word|words}",
                                        given, size(pair.target())),
                        remedy(pair));
            }
            if (byTokens) {
                words(pair.source(), link.source())
                        .forEach(from -> words(pair.target(), link.target())
                                .forEach(to -> links.add(new Link(from, to, link.sure()))));
            } else {
                links.add(link);
            }
        }
        return equals(DEFAULT) ? pair.found().links() : new Alignment(links);
    }

    private String remedy(PairWithRawLinks pair) {
        return (targetFirst
                        ? tr("Correct the link: words count from {0}, and the target word comes first", base)
                        : tr("Correct the link: words count from {0}, and the source word comes first", base))
                + (new LinkNumbering(1, targetFirst, byTokens).pairsOutOfRange(List.of(pair)) == 0
                        ? ". " + tr("If the file counts from 1, say that the first word is 1 (--link-base 1)")
                        : new LinkNumbering(base, !targetFirst, byTokens).pairsOutOfRange(List.of(pair)) == 0
                                ? ". "
                                        + tr(
                                                "If it is the other way round, say which side a link begins with (--link-order {0})",
                                                targetFirst ? "source-first" : "target-first")
                                : "");
    }

    private static IntStream words(Sentence sentence, int token) {
        int start = 0;
        for (int passed = 0; passed < token; passed++) {
            start = sentence.multiwordStartingAt(start).map(Multiword::end).orElse(start + 1);
        }
        return IntStream.range(
                start, sentence.multiwordStartingAt(start).map(Multiword::end).orElse(start + 1));
    }
}
