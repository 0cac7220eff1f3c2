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

/** One alignment of one pair, ready for rules to be drawn from it. Threads may share it. */
public final class Example {
    public final int pair;
    /** The share of the pair that this alignment has, so that no pair counts twice. */
    public final float weight;
    /** A person has finished the pair, so none of its links is a stray one. */
    public final boolean isFinished;

    public final SourceWord[] source;
    public final Word[] target;
    /** For each target word, its traits of {@link RuleWord}. */
    public final int[] traits;

    public final Cuts cuts;
    /** As {@link UnitLinks} reads them. */
    public final List<Link> links;
    /** The share of its words with meaning that have no link. */
    public final float looseness;

    /** Whether its target has several words and no small letter, as some titles do. */
    public final boolean isInCapitals;

    final Alignment drawn;
    final Supplier<Pair> whole;

    private final @Nullable Supplier<List<Filler>> packedFillers;
    private volatile @Nullable List<Filler> fillers;
    private volatile @Nullable Map<Integer, Frame> frames;
    private volatile @Nullable Exposure exposure;

    private record Exposure(Reviews reviews, boolean exposed) {}

    /** A phrase that may stand in a slot, and the source word that heads it. */
    public record Filler(Cut.Slot slot, int head) {}

    /** The words of a pair, with those of the source in the order of the chart. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Words(int pair, boolean isFinished, SourceWord[] source, Word[] target, Supplier<Pair> whole) {}

    /** {@code drawn} has the source words as they were written, and {@code units} in the order of the chart. */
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
        this.drawn = drawn;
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
        looseness = loose / (float) Math.max(1, meaningful);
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

    /** The same as a model has, for listing the pair's rules. */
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

    /** By the position of each filler's head, the frames that the pair shows. */
    public Map<Integer, Frame> frames(TargetGrammar grammar) {
        Map<Integer, Frame> known = frames;
        if (known == null) {
            known = Frame.allIn(this, grammar);
            frames = known;
        }
        return known;
    }

    /** Whether any of its rules can be a rejected one, or be made of one. */
    public boolean isExposedTo(Reviews reviews) {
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

    /** The rule by which its very sentence is remembered. */
    public SourcedRule wholeRule() {
        Pair own = whole.get();
        return new TranslationMemory.Entry(pair, false, own.source(), own.target(), drawn).rule();
    }

    public boolean isLinked(int sourceWord) {
        return cuts.reach.isLinked(sourceWord);
    }

    public boolean isTargetLinked(int targetWord) {
        return cuts.reach.isTargetLinked(targetWord);
    }

    /** Whether the person or the suggester linked the word, whatever its unit makes of that. */
    public boolean isDrawn(int sourceWord) {
        for (Link link : drawn.links()) {
            if (link.source() == source[sourceWord].place()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a word that the generator makes, such as a helping verb. */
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

    /** The positions of the words that translate a source word, without those that the generator makes. */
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
