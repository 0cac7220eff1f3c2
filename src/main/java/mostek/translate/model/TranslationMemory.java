package mostek.translate.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.formats.TokenizedText;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleOrigin;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.support.PackedFields;
import mostek.translate.line.InlineMark;
import mostek.translate.line.InputLine;

/** Finds the pairs whose source is the input line. Two sentences match if they differ only in the spaces around punctuation. */
public final class TranslationMemory {
    private final Map<Integer, Entry> byPair;
    private final Map<String, List<Integer>> pairsByKey;

    private final Set<Integer> heldOut;

    /** The part of a pair that the memory stores. */
    public record Entry(int pair, boolean finished, Sentence source, Sentence target, Alignment links) {
        public static Entry of(TrainingPair taught) {
            TrainingPair trainingPair = taught.whole().orElse(taught);
            Pair pair = trainingPair.pair();
            return new Entry(
                    pair.id(),
                    trainingPair.standing() == TrainingPair.Standing.FINISHED,
                    withoutArcs(pair.source()),
                    withoutArcs(pair.target()),
                    trainingPair.links());
        }

        /** The memory never reads the dependencies, which would only slow the writing of its cache. */
        private static Sentence withoutArcs(Sentence sentence) {
            return new Sentence(sentence.tokens(), sentence.multiwords(), List.of());
        }

        /** The whole pair as one rule. */
        public SourcedRule rule() {
            List<Body> words = target.tokens().stream()
                    .<Body>map(token -> new Body.Terminal(token.form(), token.lemma(), ""))
                    .toList();
            return new SourcedRule(
                    new Rule(source.forms().stream().map(Symbol::word).toList(), new Body.Phrase("S", words)),
                    links.links(),
                    Basis.MEMORY,
                    List.of(new RuleOrigin(pair, Tree.ROOT)),
                    List::of);
        }
    }

    /**
     * A translation from the memory. The origins of its rule are the pairs that have this translation.
     *
     * @param origins for each target word, the word of the line that it translates, or -1; empty for an exact match
     */
    public record Recalled(Sentence target, List<Integer> origins, SourcedRule rule) {}

    @PackedFields({"byPair", "pairsByKey", "heldOut"})
    private TranslationMemory(Map<Integer, Entry> byPair, Map<String, List<Integer>> pairsByKey, Set<Integer> heldOut) {
        this.byPair = byPair;
        this.pairsByKey = pairsByKey;
        this.heldOut = heldOut;
    }

    /** Builds the memory from entries, each with its {@link #allKeysOf keys}. */
    TranslationMemory(Stream<Map.Entry<Entry, List<String>>> entries) {
        this(new HashMap<>(), new HashMap<>(), Set.of());
        entries.forEach(each -> {
            Integer pair = each.getKey().pair;
            byPair.put(pair, each.getKey());
            each.getValue()
                    .forEach(key -> pairsByKey
                            .computeIfAbsent(key, unseen -> new ArrayList<>(1))
                            .add(pair));
        });
    }

    static List<String> allKeysOf(Sentence sentence, Language language) {
        return Stream.concat(
                        keysOf(sentence),
                        Stream.of(AdaptedTranslation.keyOf(AdaptedTranslation.wordsOf(sentence, language))))
                .distinct()
                .toList();
    }

    /** A copy with new entries for some pairs, whose words must not have changed. */
    TranslationMemory replacing(List<Entry> entries) {
        Map<Integer, Entry> changed = new HashMap<>(byPair);
        entries.forEach(entry -> changed.replace(entry.pair, entry));
        return new TranslationMemory(changed, pairsByKey, heldOut);
    }

    TranslationMemory without(Set<Integer> pairs) {
        return new TranslationMemory(byPair, pairsByKey, pairs);
    }

    /** The ids of the pairs that could be recalled for the line. */
    public Set<Integer> pairsWith(InputLine line) {
        return entries(
                        Stream.concat(
                                keysOf(line.typed()),
                                Stream.of(AdaptedTranslation.keyOf(line.words().tokens()))),
                        Reviews.NONE)
                .map(Entry::pair)
                .collect(toSet());
    }

    /** The keys of a sentence's text and of its words. They differ where a token is split, as "im" into "in dem". */
    public static Stream<String> keysOf(Sentence sentence) {
        String words = keyOf(String.join(" ", sentence.forms()));
        return Stream.of(words, keyOf(sentence.text())).distinct();
    }

    /** Normalises a text, by keeping only the spaces that stand between two letters or digits. */
    public static String keyOf(String text) {
        StringBuilder key = new StringBuilder();
        for (String word : TokenizedText.split(text)) {
            boolean parts = !key.isEmpty()
                    && Character.isLetterOrDigit(key.charAt(key.length() - 1))
                    && Character.isLetterOrDigit(word.charAt(0));
            key.append(parts ? " " : "").append(word);
        }
        return key.toString();
    }

    /** The translation of a pair with exactly this line, or else of one that differs only in markup, capitals or literals. */
    public Optional<Recalled> recall(InputLine line, Reviews reviews, LanguagePair languages) {
        Set<String> keys = Stream.concat(
                        keysOf(line.typed()),
                        line.allCaps().isEmpty() && line.marks().stream().allMatch(InlineMark::isQuote)
                                ? keysOf(line.words())
                                : Stream.empty())
                .collect(toSet());
        return best(
                        entries(keys.stream(), reviews)
                                .filter(entry -> keysOf(entry.source).anyMatch(keys::contains)),
                        entry -> Optional.of(new Recalled(entry.target, List.of(), entry.rule())))
                .or(() -> best(
                        entries(Stream.of(AdaptedTranslation.keyOf(line.words().tokens())), reviews),
                        entry -> AdaptedTranslation.of(entry, line, languages)));
    }

    private Stream<Entry> entries(Stream<String> keys, Reviews reviews) {
        return keys.flatMap(key -> pairsByKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .filter(pair -> !heldOut.contains(pair))
                .map(pair -> requireNonNull(byPair.get(pair)))
                .filter(entry -> !reviews.rejectsAny() || !reviews.rejects(entry.rule()));
    }

    /** Chooses among rival translations: that with the most finished pairs wins, then the most frequent, then the latest. */
    private static Optional<Recalled> best(Stream<Entry> rivals, Function<Entry, Optional<Recalled>> recalled) {
        return rivals
                .sorted(Comparator.comparing(Entry::finished)
                        .thenComparingInt(Entry::pair)
                        .reversed())
                .collect(groupingBy(entry -> keyOf(entry.target.text())))
                .values()
                .stream()
                .sorted(Comparator.<List<Entry>>comparingLong(
                                same -> same.stream().filter(Entry::finished).count())
                        .thenComparingInt(List::size)
                        .thenComparingInt(same -> same.get(0).pair)
                        .reversed())
                .flatMap(same -> recalled
                        .apply(same.get(0))
                        .map(found -> new Recalled(
                                found.target,
                                found.origins,
                                found.rule.withOrigins(RuleOrigin.ofPairs(
                                        same.stream().map(Entry::pair).toList()))))
                        .stream())
                .findFirst();
    }
}
