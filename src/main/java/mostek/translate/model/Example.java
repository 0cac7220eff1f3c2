package mostek.translate.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Extractor;
import mostek.rules.Occurrence;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.RuleKind;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/** One alignment of one pair, ready for rules to be drawn from it. */
final class Example {
    final int pair;
    /** The share of the pair that this alignment has, so that no pair counts twice. */
    final float weight;

    final SourceWord[] source;
    final Word[] target;
    final List<Link> links;
    /** By source word, the first and last target word linked to it; and the same the other way. With no link, first is after last. */
    final int[] firstTarget;

    final int[] lastTarget;
    final int[] firstSource;
    final int[] lastSource;
    private final Rest rest;
    private volatile @Nullable Rejections rejections;
    private volatile @Nullable ExampleTree tree;

    /** What may still be packed. */
    record Rest(Supplier<Tree> tree, Supplier<AlignedPair> whole) {}

    private record Rejections(Reviews reviews, List<Occurrence> rules) {}

    /** A rule-inducing node; ends are exclusive. */
    record Phrase(String label, int start, int end, int targetStart, int targetEnd) {}

    /** A light word that shares its translation loses that link, so that its verb or noun has a rule of its own. */
    static Example of(Pair pair, List<SourceWord> source, Word[] target, Alignment alignment, float weight) {
        Alignment used = alignment.without(link -> source.get(link.source()).light()
                && alignment.linksOf(WordRef.inTarget(link.target())).stream()
                        .anyMatch(other -> !source.get(other.source()).light()));
        return new Example(
                pair.id(),
                source,
                target,
                used.links(),
                weight,
                new Rest(pair::tree, () -> new AlignedPair(pair, alignment)));
    }

    Example(int pair, List<SourceWord> source, Word[] target, List<Link> links, float weight, Rest rest) {
        this.pair = pair;
        this.weight = weight;
        this.rest = rest;
        this.source = source.toArray(new SourceWord[0]);
        this.target = target;
        this.links = links;
        firstTarget = filled(source.size(), Integer.MAX_VALUE);
        lastTarget = filled(source.size(), -1);
        firstSource = filled(target.length, Integer.MAX_VALUE);
        lastSource = filled(target.length, -1);
        for (Link link : links) {
            firstTarget[link.source()] = Math.min(firstTarget[link.source()], link.target());
            lastTarget[link.source()] = Math.max(lastTarget[link.source()], link.target());
            firstSource[link.target()] = Math.min(firstSource[link.target()], link.source());
            lastSource[link.target()] = Math.max(lastSource[link.target()], link.source());
        }
    }

    private static int[] filled(int size, int value) {
        int[] values = new int[size];
        Arrays.fill(values, value);
        return values;
    }

    /** The pair with all the links of this alignment. */
    AlignedPair whole() {
        return rest.whole().get();
    }

    /** Made when first needed, as one sentence draws on few examples. */
    ExampleTree tree() {
        ExampleTree known = tree;
        if (known == null) {
            known = new ExampleTree(this, rest.tree().get());
            tree = known;
        }
        return known;
    }

    /** Whether a place draws on a rejected minimal rule: on its words, or for a parsing rule on its whole order. */
    boolean restsOnRejected(Match.Place place, Reviews reviews) {
        Rejections known = rejections;
        if (known == null || !known.reviews().equals(reviews)) {
            known = new Rejections(
                    reviews,
                    Extractor.extract(whole().pair(), whole().alignment()).stream()
                            .filter(each -> !each.rule().isDiscard()
                                    && reviews.of(each.rule()).state() == Review.State.REJECTED)
                            .toList());
            rejections = known;
        }
        IntPredicate inPlace = word -> word >= place.start()
                && word < place.end()
                && place.slots().stream().noneMatch(slot -> word >= slot.start() && word < slot.end());
        return known.rules().stream()
                .anyMatch(each -> each.rule().kind() == RuleKind.PARSING
                        ? each.rule().input().size() > 1
                                && place.start() <= each.start()
                                && each.end() <= place.end()
                                && IntStream.range(each.start(), each.end()).anyMatch(inPlace)
                        : IntStream.range(each.start(), each.end())
                                .filter(inPlace)
                                .anyMatch(word -> isLinked(word)
                                        && each.rule()
                                                .input()
                                                .contains(Symbol.word(
                                                        source[word].token().form()))));
    }

    boolean isLinked(int sourceWord) {
        return lastTarget[sourceWord] >= 0;
    }

    boolean isTargetLinked(int targetWord) {
        return lastSource[targetWord] >= 0;
    }
}
