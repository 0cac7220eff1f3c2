package mostek.translate.grammar;

import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.metrics.Difference;
import mostek.rules.Basis;
import mostek.rules.Cuts;
import mostek.rules.Symbol;
import mostek.translate.model.Example;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;
import mostek.translate.model.Model;
import mostek.translate.model.SourceTree;
import org.jspecify.annotations.Nullable;

/**
 * A pair that differs from the sentence by a word or two, as one rule with a slot for each difference. A slot takes in the words
 * that must agree with what is new, and those that share a translation with what is gone.
 */
final class NearMatch {
    private static final int MOST_CHANGES = 2;
    private static final int FEWEST_KEPT = 3;
    private static final int MOST_SLOTS = 3;
    private static final int MOST_PLACES = 200;

    private final Setting setting;
    private final Example example;
    private final List<SourceWord> sentence;
    /** For each word of the sentence, the same word in the pair, or -1. */
    private final int[] kept;

    private final int changes;
    private final boolean keepsStructure;

    private NearMatch(Setting setting, Example example) {
        this.setting = setting;
        this.example = example;
        sentence = setting.sentence;
        List<Difference> differences =
                Difference.between(formsOf(sentence.stream()), formsOf(Stream.of(example.source)));
        kept = new int[sentence.size()];
        for (int word = 0; word < kept.length; word++) {
            int at = word;
            int shift = differences.stream()
                    .filter(place -> place.end() <= at)
                    .mapToInt(place -> place.otherEnd() - place.otherStart() - place.end() + place.start())
                    .sum();
            kept[word] = differences.stream().anyMatch(place -> place.touches(at)) ? -1 : word + shift;
        }
        changes = differences.stream()
                .mapToInt(place -> Math.max(
                        weight(sentence.subList(place.start(), place.end())),
                        weight(List.of(example.source).subList(place.otherStart(), place.otherEnd()))))
                .sum();
        keepsStructure = differences.stream()
                .allMatch(place -> isHarmless(
                        sentence.subList(place.start(), place.end()),
                        List.of(example.source).subList(place.otherStart(), place.otherEnd())));
    }

    /** A question mark, a preposition, a conjunction or another tense would also change the words that stay. */
    private static boolean isHarmless(List<SourceWord> now, List<SourceWord> then) {
        List<SourceWord> verbs = Stream.concat(now.stream(), then.stream())
                .filter(word -> matches(word.token().tag(), "VERB|AUX"))
                .toList();
        boolean sameClause = verbs.isEmpty()
                || (verbs.size() == 2
                        && now.contains(verbs.get(0))
                        && then.contains(verbs.get(1))
                        && verbs.get(0).cue().asksTheSame(verbs.get(1).cue()));
        return sameClause
                && Stream.concat(now.stream(), then.stream())
                        .noneMatch(word ->
                                word.form().equals("?") || matches(word.token().tag(), "ADP|SCONJ"));
    }

    private static List<String> formsOf(Stream<SourceWord> words) {
        return words.map(word -> word.token().form()).toList();
    }

    /** An article changes with its noun. */
    private static int weight(List<SourceWord> words) {
        return (int) words.stream().filter(word -> !word.light()).count();
    }

    static Optional<Offer> of(Setting setting) {
        if (setting.likings.ordersWords()) {
            return Optional.empty();
        }
        List<SourceWord> sentence = setting.sentence;
        Set<String> forms = sentence.stream().map(SourceWord::form).collect(toSet());
        // One of the three rarest words must be among those that stay.
        return sentence.stream()
                .map(setting.model::placesOf)
                .filter(places -> !places.isEmpty())
                .sorted(Comparator.comparingInt(List::size))
                .limit(MOST_CHANGES + 1L)
                .flatMap(places -> places.stream().skip(Math.max(0, places.size() - MOST_PLACES)))
                .map(Model.Mention::example)
                .distinct()
                .filter(example -> Math.abs(example.source.length - sentence.size()) <= 2 * MOST_CHANGES
                        && Stream.of(example.source)
                                        .filter(word -> !word.light() && !forms.contains(word.form()))
                                        .count()
                                <= MOST_CHANGES)
                .map(example -> new NearMatch(setting, example))
                .filter(near -> near.changes <= MOST_CHANGES && near.keepsStructure)
                .sorted(Comparator.<NearMatch>comparingInt(near -> near.changes)
                        .thenComparingInt(near -> -near.example.pair))
                .flatMap(near -> near.offer().stream())
                .findFirst();
    }

    private boolean isKept(int own) {
        return IntStream.of(kept).anyMatch(each -> each == own);
    }

    private int positionOf(int own) {
        return IntStream.range(0, kept.length)
                .filter(word -> kept[word] == own)
                .findFirst()
                .orElse(-1);
    }

    /** What people have decided beats the pair, and so does a word that has another use here. */
    private boolean mustChange(int word) {
        SourceWord now = sentence.get(word);
        SourceWord then = example.source[kept[word]];
        boolean followsChange = matches(now.relation(), "amod|det.*|nummod|case")
                && (now.head() < 0 || kept[now.head()] < 0 || then.head() < 0 || !isKept(then.head()));
        boolean governsChange = IntStream.range(0, kept.length)
                        .anyMatch(other -> kept[other] < 0
                                && sentence.get(other).head() == word
                                && (sentence.get(other).is("nummod")
                                        || sentence.get(other).negates()))
                || IntStream.range(0, example.source.length)
                        .anyMatch(other -> !isKept(other)
                                && example.source[other].head() == kept[word]
                                && example.source[other].negates());
        boolean dropsLiteral = now.isLiteral() && !example.isLinked(kept[word]);
        boolean sharesChange = example.links.stream()
                .filter(link -> link.source() == kept[word])
                .anyMatch(link -> example.links.stream()
                        .anyMatch(other -> other.target() == link.target() && !isKept(other.source())));
        return followsChange
                || governsChange
                || sharesChange
                || dropsLiteral
                || !now.key().equals(then.key())
                || setting.likings.hasRuleFor(now)
                || example.cuts.at(Cuts.Run.of(kept[word])).stream().anyMatch(cut -> !setting.allows(example, cut));
    }

    private Optional<Offer> offer() {
        for (int[] changing = changing(); changing.length > 0; changing = changing()) {
            IntStream.of(changing).forEach(word -> kept[word] = -1);
        }
        long staying = IntStream.range(0, kept.length)
                .filter(word -> kept[word] >= 0
                        && Capitals.beginsSentence(sentence.get(word).form()))
                .count();
        List<Match.Stretch> slots = slots();
        boolean losesUnlinked = IntStream.range(0, example.source.length)
                .anyMatch(own -> !isKept(own) && example.source[own].carriesMeaning() && !example.isLinked(own));
        // Where a verb has helpers, another may need another clause.
        boolean changesClause = IntStream.range(0, kept.length)
                        .anyMatch(word -> kept[word] < 0
                                && matches(sentence.get(word).token().tag(), "VERB|AUX"))
                && Stream.concat(sentence.stream(), Stream.of(example.source))
                        .anyMatch(word -> matches(word.relation(), "aux.*|cop|xcomp|acl.*"));
        if (changesClause
                || staying < FEWEST_KEPT
                || 2 * staying < kept.length - 1
                || slots.size() > MOST_SLOTS
                || losesUnlinked
                || slots.stream().anyMatch(slot -> slot.end() - slot.start() > SourceTree.LONGEST_PHRASE)) {
            return Optional.empty();
        }
        int[] places = slots.stream().mapToInt(this::placeInTarget).toArray();
        List<@Nullable Word> words = new ArrayList<>();
        List<Integer> origins = new ArrayList<>();
        for (int at = 0; at <= example.target.length; at++) {
            for (int slot = 0; slot < places.length; slot++) {
                if (places[slot] == at) {
                    words.add(null);
                    origins.add(slot);
                }
            }
            if (at < example.target.length && !isGone(at)) {
                words.add(example.target[at]);
                origins.add(example.isTargetLinked(at) ? positionOf(example.cuts.reach.lastSource(at)) : -1);
            }
        }
        return Optional.of(new Offer(
                List.of(option(
                        slots,
                        words.toArray(Word[]::new),
                        origins.stream().mapToInt(origin -> origin).toArray())),
                null,
                slots));
    }

    private int[] changing() {
        return IntStream.range(0, kept.length)
                .filter(word -> kept[word] >= 0 && mustChange(word))
                .toArray();
    }

    /** An article alone needs none. */
    private List<Match.Stretch> slots() {
        List<Match.Stretch> slots = new ArrayList<>();
        for (int start = 0, end; start < kept.length; start = end + 1) {
            for (end = start; end < kept.length && kept[end] < 0; ) {
                end++;
            }
            if (weight(sentence.subList(start, end)) > 0) {
                slots.add(new Match.Stretch(start, end));
            }
        }
        return slots;
    }

    /** A word with no link goes with those round it, and a noun or an adjective with either neighbour. */
    private boolean isGone(int target) {
        IntPredicate linkedToGone =
                at -> example.links.stream().anyMatch(link -> link.target() == at && !isKept(link.source()));
        if (example.isTargetLinked(target)) {
            return linkedToGone.test(target);
        }
        boolean before = IntStream.iterate(target - 1, at -> at >= 0, at -> at - 1)
                .filter(example::isTargetLinked)
                .limit(1)
                .anyMatch(linkedToGone);
        boolean after = IntStream.range(target + 1, example.target.length)
                .filter(example::isTargetLinked)
                .limit(1)
                .anyMatch(linkedToGone);
        boolean nominal = example.target[target].isNoun() || example.target[target].isModifier();
        return nominal ? (before || after) : (before && after);
    }

    /** Where the words stood that it replaces; else beside those of the word after it, or at the end. */
    private int placeInTarget(Match.Stretch slot) {
        int from =
                IntStream.range(0, slot.start()).map(word -> kept[word]).max().orElse(-1) + 1;
        return example.links.stream()
                .filter(link -> link.source() >= from)
                .min(Comparator.comparing((Link link) ->
                                isKept(link.source()) || link.source() >= nextKept(slot) ? link.source() : -1)
                        .thenComparingInt(Link::target))
                .map(Link::target)
                .orElse(example.target.length);
    }

    private int nextKept(Match.Stretch slot) {
        return slot.end() < kept.length ? kept[slot.end()] : example.source.length;
    }

    private Option option(List<Match.Stretch> slots, @Nullable Word[] words, int[] origins) {
        List<Symbol> input = IntStream.range(0, kept.length)
                .filter(word -> slots.stream().noneMatch(slot -> slot.start() < word && word < slot.end()))
                .mapToObj(word -> slots.stream().anyMatch(slot -> slot.start() == word)
                        ? Symbol.slot(PhraseLabels.ANY)
                        : Symbol.word(sentence.get(word).token().form()))
                .toList();
        float[] features = new float[Feature.COUNT];
        features[Feature.NEAR_MATCH.slot] = 1;
        // The verb must agree with a new subject, so the clause grammar may then change the pair's words.
        features[Feature.WORD_RULE.slot] = IntStream.range(0, kept.length)
                        .anyMatch(word ->
                                kept[word] < 0 && sentence.get(word).relation().startsWith("nsubj"))
                ? -1
                : 0;
        return new Option(
                input,
                "S",
                words,
                origins,
                features,
                new Grounds(Basis.NEAR_MATCH, List.of(example.pair), "", () -> List.of(example.wholeRule())));
    }
}
