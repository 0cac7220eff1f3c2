package mostek.translate.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.language.Glossary;
import mostek.language.Language;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/**
 * All that the chart engine learns from a corpus. No table of rules is made: the places of each source word are indexed, and
 * the rules for a sentence are drawn from them when it comes. It is immutable, so threads may share it.
 */
public final class Model {
    final Languages languages;
    final Synthesis synthesis;
    final Glossary glossary;
    final TargetModel text;
    final WordTable table;
    final OrderTable order;
    private final GrammarRules grammar;
    final List<Example> examples;

    private final Map<String, List<Place>> byKey = new HashMap<>();
    private final Map<String, List<Place>> byForm = new HashMap<>();
    private final Map<String, Places> runs = new ConcurrentHashMap<>();
    private final Set<String> spellings = new HashSet<>();
    private @Nullable Map<String, List<Piece>> compoundParts;

    /** A source word of an example. */
    record Place(Example example, int position) {}

    /** A target word that a part of a compound became. */
    record Piece(Word word, int pair, float weight) {}

    Model(Languages languages, Synthesis synthesis, Glossary glossary, TargetModel text, List<Example> examples) {
        this.languages = languages;
        this.synthesis = synthesis;
        this.glossary = glossary;
        this.text = text;
        this.examples = examples;
        grammar = new GrammarRules(Language.of(languages.target()));
        table = new WordTable(examples);
        order = new OrderTable(examples);
        for (Example example : examples) {
            for (int i = 0; i < example.source.length; i++) {
                Place place = new Place(example, i);
                byKey.computeIfAbsent(example.source[i].key(), key -> new ArrayList<>())
                        .add(place);
                byForm.computeIfAbsent(example.source[i].form(), form -> new ArrayList<>())
                        .add(place);
                spellings.add(example.source[i].token().form());
            }
        }
    }

    public Languages languages() {
        return languages;
    }

    public Synthesis synthesis() {
        return synthesis;
    }

    /** The log odds that a word's translation changes sides with its head's. */
    public double oddsOfSwap(List<SourceWord> sentence, int position) {
        return order.odds(sentence, position);
    }

    public GrammarRules grammar() {
        return grammar;
    }

    public TargetModel text() {
        return text;
    }

    public boolean knowsWord(String spelling) {
        return spellings.contains(spelling);
    }

    /** What the pairs take a lower-cased form for. */
    public String keyOf(String form) {
        return byForm.getOrDefault(form, List.of()).stream()
                .findFirst()
                .map(place -> place.example().source[place.position()].key())
                .orElse(form);
    }

    Places runOf(SourceWord word) {
        return runs.computeIfAbsent(
                byKey.containsKey(word.key()) ? word.key() : " " + word.form(),
                key -> new Places(placesOf(word).stream()
                        .map(place ->
                                new Match.Place(place.example(), place.position(), place.position() + 1, List.of()))
                        .toList()));
    }

    List<Place> placesOf(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** Where the parser has read a word otherwise than in any pair, its form still finds it. */
    List<Place> placesOf(SourceWord word) {
        return byKey.getOrDefault(word.key(), byForm.getOrDefault(word.form(), List.of()));
    }

    /** Polish puts the head of a compound first, and the other parts after it in reverse. */
    synchronized List<Piece> asPartOfCompounds(String lemma) {
        if (compoundParts == null) {
            Map<String, List<Piece>> found = new HashMap<>();
            examples.forEach(example -> IntStream.range(0, example.source.length)
                    .filter(i -> example.source[i].cue().mode() == Cue.Mode.NOUN && example.isLinked(i))
                    .forEach(i -> addParts(example, i, found)));
            compoundParts = found;
        }
        return compoundParts.getOrDefault(lemma, List.of());
    }

    private void addParts(Example example, int word, Map<String, List<Piece>> found) {
        List<String> parts = Language.of(languages.source()).parts(example.source[word].key());
        if (parts.size() < 2) {
            return;
        }
        List<Word> words = new ArrayList<>(example.links.stream()
                .filter(link -> link.source() == word)
                .map(link -> example.target[link.target()])
                .filter(Word::carriesMeaning)
                .toList());
        words.stream()
                .filter(Word::isNoun)
                .findFirst()
                .ifPresent(head -> Collections.rotate(words.subList(0, words.indexOf(head) + 1), 1));
        for (int i = 0; i < words.size() && (words.size() == parts.size() || i == 0); i++) {
            found.computeIfAbsent(parts.get(parts.size() - 1 - i), part -> new ArrayList<>())
                    .add(new Piece(
                            words.get(i), example.pair, example.weight * (words.size() == parts.size() ? 1 : 0.3f)));
        }
    }
}
