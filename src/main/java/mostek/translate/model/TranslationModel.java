package mostek.translate.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.language.LoanWords;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.rules.Cuts;
import mostek.support.Derived;
import mostek.support.Packer;

/**
 * All that the chart engine learns from a corpus. There is no rule table: the occurrences of each source word are
 * indexed, and a sentence's rules are extracted from them on demand. It is immutable, so threads may share it.
 */
public final class TranslationModel {
    final LanguagePair languages;
    final Synthesis synthesis;
    public final Dictionary dictionary;
    final TargetModel languageModel;
    public final LexicalTable table;
    public final TranslationMemory memory;
    public final StyleCounts styleCounts;
    final OrderTable order;
    public final GlueRules glueRules;
    public final TargetGrammar grammar;
    public final LoanWords loanWords;

    private final WordIndex index;

    /** Removes the occurrences in held-out pairs from a postings list of the index. */
    private final UnaryOperator<Postings> visible;

    private final BitSet heldOut;

    private final Supplier<Map<String, PhraseOccurrences>> runs = Derived.softlyCached(ConcurrentHashMap::new);

    private final Supplier<Map<String, LinkedTranslations>> translations = Derived.softlyCached(ConcurrentHashMap::new);

    /** One occurrence of a source word in an example. The example stays packed until {@link #example} is called. */
    public static final class WordOccurrence {
        final int number;
        private final List<Example> examples;
        private final int position;

        WordOccurrence(List<Example> examples, int number, int position) {
            this.examples = examples;
            this.number = number;
            this.position = position;
        }

        public Example example() {
            return examples.get(number);
        }

        /** The example's index in the model, which can be read without unpacking the example. */
        public int exampleNumber() {
            return number;
        }

        public int position() {
            return position;
        }

        public Cuts.Run run() {
            return Cuts.Run.of(position);
        }
    }

    /** All that was learned from the pairs, in a form that {@link Packer} can store. */
    public record Packed(
            LexicalTable table,
            OrderTable order,
            PackedIndex index,
            TranslationMemory memory,
            StyleCounts styleCounts,
            TargetModel languageModel) {}

    /** A target word that translates one part of a compound in an example. */
    public record PartTranslation(Word word, WordOccurrence compound, float weight) {}

    TranslationModel(
            LanguagePair languages,
            Dictionary dictionary,
            List<Example> examples,
            TranslationMemory memory,
            StyleCounts styleCounts,
            Supplier<TargetModel> text) {
        this(
                languages,
                dictionary,
                new LexicalTable(examples),
                new OrderTable(examples),
                new WordIndex(languages, examples),
                memory,
                styleCounts,
                text.get());
    }

    /** Makes a model of its packed form, which is many times faster than training. */
    public TranslationModel(LanguagePair languages, Dictionary dictionary, Packed packed) {
        this(
                languages,
                dictionary,
                packed.table,
                packed.order,
                packed.index.unpacked(languages),
                packed.memory,
                packed.styleCounts,
                packed.languageModel);
    }

    private TranslationModel(
            LanguagePair languages,
            Dictionary dictionary,
            LexicalTable table,
            OrderTable order,
            WordIndex index,
            TranslationMemory memory,
            StyleCounts styleCounts,
            TargetModel text) {
        this.styleCounts = styleCounts;
        this.memory = memory;
        this.languages = languages;
        this.dictionary = dictionary;
        this.languageModel = text;
        this.table = table;
        this.order = order;
        this.index = index;
        synthesis = languages.target().synthesis();
        grammar = languages.target().targetGrammar();
        loanWords = LoanWords.of(languages.source().code(), languages.target().code());
        glueRules = new GlueRules(languages.target());
        heldOut = new BitSet();
        visible = all -> all.in(index.examples);
    }

    private TranslationModel(TranslationModel whole, Set<Integer> pairs, boolean keepsRareWords) {
        heldOut = whole.index.examplesOf(pairs);
        List<Example> examples =
                heldOut.stream().mapToObj(whole.index.examples::get).toList();
        Map<Postings, Postings> known = Collections.synchronizedMap(new IdentityHashMap<>());
        visible = all -> known.computeIfAbsent(all, unseen -> {
            Postings current = whole.visible.apply(all);
            Postings rest = current.without(heldOut);
            return rest.isEmpty() && keepsRareWords ? current : rest;
        });
        languages = whole.languages;
        synthesis = whole.synthesis;
        dictionary = whole.dictionary;
        grammar = whole.grammar;
        styleCounts = whole.styleCounts.without(ExampleStyles.count(languages.target(), examples));
        glueRules = whole.glueRules;
        loanWords = whole.loanWords;
        index = whole.index;
        languageModel = whole.languageModel.without(
                examples.stream().map(example -> example.target).distinct().toList(), grammar);
        table = keepsRareWords ? whole.table : whole.table.without(examples);
        order = whole.order.without(examples);
        memory = whole.memory.without(pairs);
    }

    /**
     * A view of the model with some pairs held out, made in time proportional to their size. With
     * {@code keepsRareWords}, they still supply the words that no other pair has.
     */
    public TranslationModel without(Set<Integer> pairs, boolean keepsRareWords) {
        return pairs.isEmpty() ? this : new TranslationModel(this, pairs, keepsRareWords);
    }

    /** The examples of one pair, keyed by their index in the model. */
    SortedMap<Integer, Example> examplesOf(int pair) {
        SortedMap<Integer, Example> found = new TreeMap<>();
        index.examplesOf(Set.of(pair)).stream().forEach(number -> found.put(number, index.examples.get(number)));
        return found;
    }

    /** A model in which the examples with these indexes have new links. It shares all that they do not affect. */
    TranslationModel relinked(
            SortedMap<Integer, Example> examples, TranslationMemory newMemory, StyleCounts newStyleCounts) {
        List<Example> removed =
                examples.keySet().stream().map(index.examples::get).toList();
        List<Example> added = List.copyOf(examples.values());
        return new TranslationModel(
                languages,
                dictionary,
                new LexicalTable(table, removed, added),
                new OrderTable(order, removed, added),
                new WordIndex(index, examples, grammar),
                newMemory,
                newStyleCounts,
                languageModel);
    }

    public Packed packed() {
        return new Packed(table, order, PackedIndex.of(index), memory, styleCounts, languageModel);
    }

    /** Whether no pair has links. */
    public boolean isEmpty() {
        return index.examples.isEmpty();
    }

    public LanguagePair languages() {
        return languages;
    }

    public Synthesis synthesis() {
        return synthesis;
    }

    /** The log odds that a word's translation changes sides with its head's. */
    public double oddsOfSwap(List<SourceWord> sentence, int position) {
        return order.logOddsOfSwap(sentence, position, languages.source().chanceOfSwap(sentence, position));
    }

    public TargetModel languageModel() {
        return languageModel;
    }

    public boolean knowsWord(String spelling) {
        return index.spellings.contains(spelling);
    }

    /** The key, usually the lemma, that a lower-cased form has in the pairs; the form itself if they lack it. */
    public String keyOf(String form) {
        return index.byForm.getOrDefault(form, Postings.NONE).in(index.examples).stream()
                .findFirst()
                .map(place -> place.example().source[place.position()].key())
                .orElse(form);
    }

    PhraseOccurrences runOf(SourceWord word) {
        return runs.get()
                .computeIfAbsent(
                        index.byKey.containsKey(word.key()) ? word.key() : word.key() + " " + word.form(),
                        key -> PhraseOccurrences.ofWord(postingsOf(word)));
    }

    public List<WordOccurrence> occurrencesOf(String key) {
        return postingsOf(key);
    }

    Postings postingsOf(String key) {
        return visible.apply(index.byKey.getOrDefault(key, Postings.NONE));
    }

    /**
     * The occurrences of the word's key. If no pair has that key, as after a parsing error, the word's form is looked
     * up instead.
     */
    public List<WordOccurrence> occurrencesOf(SourceWord word) {
        return postingsOf(word);
    }

    private Postings postingsOf(SourceWord word) {
        // A separable verb shares its form with other verbs, and a key that a dictionary has is no parsing error.
        boolean isSeparated = word.token().tag().equals("VERB") && !word.key().regionMatches(0, word.form(), 0, 2);
        return visible.apply(index.byKey.getOrDefault(
                word.key(),
                isSeparated || !dictionary.startingWith(word.key()).isEmpty()
                        ? Postings.NONE
                        : index.byForm.getOrDefault(word.form(), Postings.NONE)));
    }

    /** An evenly spaced sample of the frames under one of the index keys of {@link Frame}. */
    public List<Frame> frames(String key, int most) {
        List<Frame> found = new ArrayList<>();
        for (WordOccurrence filler :
                AnchorMatch.sample(visible.apply(index.frames.getOrDefault(key, Postings.NONE)), most)) {
            found.add(requireNonNull(filler.example().frames(grammar).get(filler.position())));
        }
        return found;
    }

    public List<PartTranslation> asPartOfCompounds(String lemma) {
        List<PartTranslation> all = index.compoundParts().getOrDefault(lemma, List.of());
        return heldOut.isEmpty()
                ? all
                : all.stream()
                        .filter(piece -> !heldOut.get(piece.compound.number))
                        .toList();
    }

    public LinkedTranslations translationsOf(SourceWord word) {
        String key =
                word.key() + " " + Headwords.isNoun(word) + (index.byKey.containsKey(word.key()) ? "" : word.form());
        return translations.get().computeIfAbsent(key, unseen -> LinkedTranslations.of(word, this));
    }
}
