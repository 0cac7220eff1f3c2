package mostek.translate.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cuts;
import mostek.rules.Reordering;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/** One alignment of one pair, ready for rules to be drawn from it. */
public final class Example {
    public final int pair;
    /** The share of the pair that this alignment has, so that no pair counts twice. */
    public final float weight;

    public final SourceWord[] source;
    public final Word[] target;
    public final Cuts cuts;
    /** Those of the lighter reading, which the statistics of single words count. */
    public final List<Link> links;

    /** The share of its words with meaning that have no link. */
    public final float looseness;

    final Alignment drawn;
    final Supplier<Pair> whole;
    private volatile @Nullable Exposure exposure;

    private record Exposure(Reviews reviews, boolean exposed) {}

    /** The source {@code words} are in the order in which it is translated, and {@code drawn} as the pair was written. */
    Example(int pair, SourceWord[] words, Word[] target, Alignment drawn, float weight, Supplier<Pair> whole) {
        List<SourceWord> source = Arrays.asList(words);
        this.pair = pair;
        this.whole = whole;
        this.weight = weight;
        this.source = words;
        this.target = target;
        this.drawn = drawn;
        Alignment lighter = lighter(source, drawn);
        links = lighter.links();
        cuts = new Cuts(whole, orderOf(source), Views.of(target.length, at -> target[at].form), drawn, lighter);
        looseness = (float) Stream.concat(
                        IntStream.range(0, source.size())
                                .filter(i -> source.get(i).carriesMeaning())
                                .mapToObj(cuts.reach::isLinked),
                        IntStream.range(0, target.length)
                                .filter(i -> target[i].carriesMeaning())
                                .mapToObj(cuts.reach::isTargetLinked))
                .mapToInt(linked -> linked ? 0 : 1)
                .average()
                .orElse(0);
    }

    private static Reordering orderOf(List<SourceWord> source) {
        return new Reordering(Views.of(source.size(), at -> source.get(at).place()));
    }

    /** The same cuts as an example of this pair has. */
    public static Cuts cutsOf(Pair pair, List<SourceWord> source, Alignment drawn) {
        return new Cuts(() -> pair, orderOf(source), pair.target().forms(), drawn, lighter(source, drawn));
    }

    /** A light word that shares its translation loses that link, so that its verb or noun also has a rule of its own. */
    private static Alignment lighter(List<SourceWord> source, Alignment written) {
        Alignment drawn = orderOf(source).of(written);
        return drawn.without(link -> source.get(link.source()).light()
                && drawn.links().stream()
                        .anyMatch(other -> other.target() == link.target()
                                && !source.get(other.source()).light()));
    }

    /** Whether any of its rules can be a rejected one, or be made of one. */
    public boolean isExposedTo(Reviews reviews) {
        Exposure known = exposure;
        if (reviews.rejectsAny() && (known == null || !known.reviews().equals(reviews))) {
            known = new Exposure(
                    reviews,
                    reviews.mayReject(() ->
                            Stream.of(source).map(word -> word.token().form()).toList()));
            exposure = known;
        }
        return reviews.rejectsAny() && requireNonNull(known).exposed();
    }

    /** The rule by which its very sentence is remembered. */
    public SourcedRule wholeRule() {
        Pair own = whole.get();
        return new Memory.Entry(pair, false, own.source(), own.target(), drawn).rule();
    }

    public boolean isLinked(int sourceWord) {
        return cuts.reach.isLinked(sourceWord);
    }

    public boolean isTargetLinked(int targetWord) {
        return cuts.reach.isTargetLinked(targetWord);
    }
}
