package mostek.translate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
import mostek.rules.SpanMasks;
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
    /** The phrases that can be a slot, by the source word that they start with, and that they end before. */
    private final List<List<Phrase>> startingAt = new ArrayList<>();

    private final List<List<Phrase>> endingAt = new ArrayList<>();

    private final Pair whole;
    private final Alignment alignment;
    private volatile @Nullable Rejections rejections;
    private final Tree tree;
    private final int[] wordNodes;

    private record Rejections(Reviews reviews, List<Occurrence> rules) {}

    /** A rule-inducing node; ends are exclusive. */
    record Phrase(String label, int start, int end, int targetStart, int targetEnd) {}

    Example(Pair pair, List<SourceWord> source, Word[] target, Alignment alignment, float weight) {
        this.pair = pair.id();
        this.weight = weight;
        whole = pair;
        this.alignment = alignment;
        this.source = source.toArray(SourceWord[]::new);
        this.target = target;
        tree = pair.tree();
        wordNodes = tree.wordNodes();
        // A light word that shares its translation is left out, so that its verb or noun has a rule of its own.
        Alignment used = alignment.without(link -> source.get(link.source()).light()
                && alignment.linksOf(WordRef.inTarget(link.target())).stream()
                        .anyMatch(other -> !source.get(other.source()).light()));
        links = used.links();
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
        findPhrases(new SpanMasks(tree, used));
    }

    private static int[] filled(int size, int value) {
        int[] values = new int[size];
        Arrays.fill(values, value);
        return values;
    }

    /** A phrase may also take in the unlinked word before it, which is mostly its article. */
    private void findPhrases(SpanMasks vectors) {
        for (int i = 0; i <= source.length; i++) {
            startingAt.add(new ArrayList<>(2));
            endingAt.add(new ArrayList<>(2));
        }
        for (int node = 1; node < tree.size(); node++) {
            if (vectors.isInducing(node) && tree.end(node) > node + 2) {
                int first = vectors.sourceStart(node);
                for (int start = first > 0 && !isLinked(first - 1) ? first - 1 : first; start <= first; start++) {
                    Phrase phrase = new Phrase(
                            tree.label(node),
                            start,
                            vectors.sourceEnd(node),
                            tree.firstWord(node),
                            tree.lastWord(node) + 1);
                    startingAt.get(start).add(phrase);
                    endingAt.get(phrase.end()).add(phrase);
                }
            }
        }
    }

    List<Phrase> startingAt(int word) {
        return startingAt.get(word);
    }

    List<Phrase> endingAt(int word) {
        return endingAt.get(word);
    }

    /** Whether a place draws on a rejected minimal rule: on its words, or for a parsing rule on its whole order. */
    boolean restsOnRejected(Match.Place place, Reviews reviews) {
        Rejections known = rejections;
        if (known == null || !known.reviews().equals(reviews)) {
            known = new Rejections(
                    reviews,
                    Extractor.extract(whole, alignment).stream()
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

    /** The lowest node over the target words from {@code start} up to {@code end}. */
    private int nodeOver(int start, int end) {
        int node = tree.parent(wordNodes[start]);
        while (tree.end(node) <= wordNodes[end - 1]) {
            node = tree.parent(node);
        }
        return node;
    }

    /** How the target words stand to the tree. */
    Basis.Kind kindOf(int start, int end) {
        int node = nodeOver(start, end);
        boolean starts = false;
        boolean ends = false;
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            starts |= tree.firstWord(child) == start;
            ends |= tree.lastWord(child) == end - 1;
        }
        return tree.firstWord(node) == start && tree.lastWord(node) == end - 1
                ? Basis.Kind.PHRASE
                : starts && ends ? Basis.Kind.BINARISED : Basis.Kind.WORD_GROUP;
    }

    /** Some parts of a phrase that include its head are a phrase of the same kind. */
    String labelOf(int start, int end) {
        if (end - start == 1) {
            return Option.labelOf(
                    target[start].tag().isEmpty() ? tree.label(nodeOver(start, end)) : target[start].tag());
        }
        int node = nodeOver(start, end);
        Basis.Kind kind = kindOf(start, end);
        return kind == Basis.Kind.PHRASE
                        || (kind == Basis.Kind.BINARISED && tree.word(node) >= start && tree.word(node) < end)
                ? tree.label(node)
                : "XP";
    }
}
