package mostek.translate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.rules.Cuts;
import mostek.rules.Reordering;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/**
 * One alignment of one pair, analysed so that rules can be extracted from it. It is thread-safe.
 *
 * <p>The source words are in chart order, which is their order after the clause grammar has moved the verbs.
 */
public final class Example {
    public final int pair;
    /** One over the number of the pair's alignments, so that each pair counts once in all. */
    public final float weight;
    /** Whether an annotator has marked the pair as finished, so that its links can be trusted. */
    public final boolean isFinished;

    public final SourceWord[] source;
    public final Word[] target;
    /** For each target word, a bit set of the trait constants of {@link RuleWord}. */
    public final int[] traits;

    public final Cuts cuts;
    /** The links after {@link UnitLinks} has adjusted them, in chart order. */
    public final List<Link> links;
    /** The share of the pair's content words that have no link. It is high for a loose translation. */
    public final float unlinkedShare;

    /** Whether the target has several words and is all in capitals, as some titles are. */
    public final boolean isInCapitals;

    /** The links as annotated or suggested, with the source words in written order. */
    final Alignment originalLinks;

    final Supplier<Pair> whole;

    private final @Nullable Supplier<List<Filler>> packedFillers;
    private volatile @Nullable List<Filler> fillers;
    private volatile @Nullable Map<Integer, Frame> frames;
    private volatile @Nullable Exposure exposure;

    private record Exposure(Reviews reviews, boolean exposed) {}

    /** A phrase that may stand in a slot, and the source word that heads it. */
    public record Filler(Cut.Slot slot, int head) {}

    /** The words of a pair, which all its examples share. The source words are in chart order. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Words(int pair, boolean isFinished, SourceWord[] source, Word[] target, Supplier<Pair> whole) {}

    /** {@code drawn} has the source words in written order, and {@code units} in chart order. */
    Example(
            Words words,
            Alignment drawn,
            Alignment units,
            int[] traits,
            float weight,
            @Nullable Supplier<List<Filler>> packedFillers) {
        pair = words.pair;
        isFinished = words.isFinished;
        whole = words.whole;
        source = words.source;
        target = words.target;
        this.traits = traits;
        this.weight = weight;
        this.originalLinks = drawn;
        this.packedFillers = packedFillers;
        links = units.links();
        cuts = new Cuts(whole, orderOf(source), Views.of(target.length, at -> target[at].form), drawn, units);
        int meaningful = 0;
        int loose = 0;
        for (int at = 0; at < source.length + target.length; at++) {
            int other = at - source.length;
            if (other < 0 ? source[at].carriesMeaning() : target[other].carriesMeaning()) {
                meaningful++;
                loose += (other < 0 ? isLinked(at) : isTargetLinked(other)) ? 0 : 1;
            }
        }
        unlinkedShare = loose / (float) Math.max(1, meaningful);
        boolean capitals = target.length > 1;
        for (int at = 0; at < target.length && capitals; at++) {
            capitals = target[at].form.equals(target[at].form.toUpperCase(Locale.ROOT));
        }
        isInCapitals = capitals;
    }

    static Example of(Words words, Alignment drawn, float weight, TargetGrammar grammar) {
        UnitLinks units =
                new UnitLinks(words.source, words.target, orderOf(words.source).of(drawn), grammar);
        return new Example(words, drawn, units.alignment(), units.traits, weight, null);
    }

    /** Analyses a pair as training does, so that its rules can be listed without a model. */
    public static Example of(Pair pair, Alignment drawn, LanguagePair languages) {
        Language source = languages.source();
        Language target = languages.target();
        return of(
                new Words(
                        pair.id(),
                        false,
                        source.ordered(source.sourceWords(pair.source())).toArray(SourceWord[]::new),
                        target.synthesis().wordsOf(target.withTree(pair.target())),
                        () -> pair),
                drawn,
                1,
                target.targetGrammar());
    }

    private static Reordering orderOf(SourceWord[] source) {
        return new Reordering(Views.of(source.length, at -> source[at].place()));
    }

    /** The phrases of the target tree that are also one phrase of the source. */
    public List<Filler> fillers() {
        List<Filler> known = fillers;
        if (known == null) {
            known = packedFillers != null ? packedFillers.get() : findFillers();
            fillers = known;
        }
        return known;
    }

    private List<Filler> findFillers() {
        List<Filler> found = new ArrayList<>();
        for (Cut.Slot slot : cuts.slots().all()) {
            int head = Cuts.SLOT_LABELS.contains(slot.label())
                    ? SourceWord.headOf(Arrays.asList(source), slot.start(), slot.end())
                    : -1;
            if (head >= 0 && source[head].head() >= 0) {
                found.add(new Filler(slot, head));
            }
        }
        return found;
    }

    /** The frames that the pair shows, keyed by the source position of each filler's head word. */
    public Map<Integer, Frame> frames(TargetGrammar grammar) {
        Map<Integer, Frame> known = frames;
        if (known == null) {
            known = Frame.allIn(this, grammar);
            frames = known;
        }
        return known;
    }

    /** Whether a rejection may affect any rule of this example. The answer for the latest reviews is cached. */
    public boolean mayBeBarredBy(Reviews reviews) {
        if (!reviews.rejectsAny()) {
            return false;
        }
        Exposure known = exposure;
        if (known == null || !known.reviews().equals(reviews)) {
            known = new Exposure(
                    reviews,
                    reviews.mayReject(() -> Stream.of(source)
                            .flatMap(word ->
                                    Stream.of(word.token().form(), word.token().lemma()))
                            .toList()));
            exposure = known;
        }
        return known.exposed();
    }

    /** The whole pair as one rule, as the translation memory has it. */
    public SourcedRule wholeRule() {
        Pair own = whole.get();
        return new TranslationMemory.Entry(pair, false, own.source(), own.target(), originalLinks).rule();
    }

    public boolean isLinked(int sourceWord) {
        return cuts.reach.isLinked(sourceWord);
    }

    public boolean isTargetLinked(int targetWord) {
        return cuts.reach.isTargetLinked(targetWord);
    }

    /** Whether the source word has a link in the original alignment, which {@link UnitLinks} may have dropped. */
    public boolean hasOriginalLink(int sourceWord) {
        for (Link link : originalLinks.links()) {
            if (link.source() == source[sourceWord].place()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the target word is a function word that the generator produces itself, such as an auxiliary. */
    public boolean isGrammatical(int targetWord) {
        return (traits[targetWord] & RuleWord.GRAMMATICAL) != 0;
    }

    /** Whether the source word is linked to a "nie" that is part of its translation, as in "nie powieść się". */
    public boolean hasOwnNegation(int sourceWord) {
        for (Link link : links) {
            if (link.source() == sourceWord
                    && isGrammatical(link.target())
                    && target[link.target()].role == Word.Role.NEGATION) {
                return true;
            }
        }
        return false;
    }

    /**
     * The source word's unit: the positions of the target words that translate it, without those that the generator
     * produces.
     */
    public List<Integer> unitOf(int sourceWord) {
        List<Integer> unit = new ArrayList<>(2);
        for (Link link : links) {
            if (link.source() == sourceWord && !isGrammatical(link.target())) {
                unit.add(link.target());
            }
        }
        return unit;
    }

    public List<Word> wordsAt(List<Integer> positions) {
        List<Word> words = new ArrayList<>(positions.size());
        for (int at : positions) {
            words.add(target[at]);
        }
        return words;
    }
}
