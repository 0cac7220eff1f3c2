package mostek.translate.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/** The inverted index of the examples' source words: by key, by lower-cased form, and as parts of compounds. */
final class WordIndex {
    final List<Example> examples;
    final Map<String, Postings> byKey;
    final Map<String, Postings> byForm;
    /** The occurrences of fillers, under each index key of their frames. */
    final Map<String, Postings> frames;

    final Set<String> spellings;
    private final Language source;

    /** The examples at the last full build. {@link #relinked} overrides those whose links have changed since. */
    private final List<Example> built;

    private final Map<Integer, Example> relinked;
    private @Nullable Map<String, List<TranslationModel.PartTranslation>> compoundParts;

    WordIndex(LanguagePair languages, List<Example> examples) {
        source = languages.source();
        frames = new HashMap<>();
        this.examples = examples;
        built = examples;
        relinked = Map.of();
        byKey = new HashMap<>();
        byForm = new HashMap<>();
        spellings = new HashSet<>();
        for (int number = 0; number < examples.size(); number++) {
            Example example = examples.get(number);
            for (int i = 0; i < example.source.length; i++) {
                byKey.computeIfAbsent(example.source[i].key(), key -> new Postings(examples))
                        .append(number, i);
                byForm.computeIfAbsent(example.source[i].form(), form -> new Postings(examples))
                        .append(number, i);
                spellings.add(example.source[i].token().form());
            }
            noteFrames(number, languages.target().targetGrammar(), frames);
        }
        Stream.of(byKey, byForm, frames).forEach(index -> index.values().forEach(Postings::trim));
    }

    /** A copy of {@code old} in which the examples with these indexes have new links but the same words. */
    WordIndex(WordIndex old, SortedMap<Integer, Example> relinked, TargetGrammar grammar) {
        source = old.source;
        byKey = old.byKey;
        byForm = old.byForm;
        spellings = old.spellings;
        built = old.built;
        this.relinked = new HashMap<>(old.relinked);
        this.relinked.putAll(relinked);
        examples = overlaid(built, this.relinked);
        BitSet changed = new BitSet();
        relinked.keySet().forEach(changed::set);

        frames = new HashMap<>(old.frames);
        Map<String, Postings> lostFrames = new HashMap<>();
        Map<String, Postings> newFrames = new HashMap<>();
        for (int number : relinked.keySet()) {
            old.noteFrames(number, grammar, lostFrames);
            noteFrames(number, grammar, newFrames);
        }
        lostFrames.keySet().forEach(key -> frames.computeIfPresent(key, (same, all) -> all.without(changed)));
        newFrames.forEach((key, places) -> frames.merge(key, places, Postings::plus));

        Map<String, List<TranslationModel.PartTranslation>> parts = new HashMap<>(old.compoundParts());
        Map<String, List<TranslationModel.PartTranslation>> newParts = partsIn(changed.stream());
        Stream.concat(old.partsIn(changed.stream()).keySet().stream(), newParts.keySet().stream())
                .distinct()
                .forEach(part -> parts.put(
                        part,
                        Stream.concat(
                                        parts.getOrDefault(part, List.of()).stream()
                                                .filter(piece -> !changed.get(piece.compound().number)),
                                        newParts.getOrDefault(part, List.of()).stream())
                                .sorted(Comparator.comparingInt(piece -> piece.compound().number))
                                .toList()));
        compoundParts = parts;
    }

    private static List<Example> overlaid(List<Example> built, Map<Integer, Example> relinked) {
        return Views.of(
                built.size(), number -> relinked.containsKey(number) ? relinked.get(number) : built.get(number));
    }

    private void noteFrames(int number, TargetGrammar grammar, Map<String, Postings> into) {
        for (Frame frame : examples.get(number).frames(grammar).values()) {
            for (String key : frame.keys()) {
                into.computeIfAbsent(key, unseen -> new Postings(examples)).append(number, frame.filler());
            }
        }
    }

    WordIndex(
            Language source,
            List<Example> examples,
            PackedIndex packed,
            Map<String, List<TranslationModel.PartTranslation>> compoundParts) {
        this.source = source;
        this.examples = examples;
        this.compoundParts = compoundParts;
        built = examples;
        relinked = Map.of();
        byKey = packed.byKey();
        byForm = packed.byForm();
        frames = packed.frames();
        spellings = packed.spellings();
    }

    /** The indexes of the examples of some pairs. Examples are sorted by pair, so a binary search unpacks few of them. */
    BitSet examplesOf(Set<Integer> pairs) {
        List<Integer> owners = Views.of(examples.size(), number -> examples.get(number).pair);
        BitSet found = new BitSet();
        for (int pair : pairs) {
            // No example compares as equal, so the search ends at the pair's first one.
            int first = -1 - Collections.binarySearch(owners, pair, (own, wanted) -> own < wanted ? -1 : 1);
            for (int number = first; number < owners.size() && owners.get(number) == pair; number++) {
                found.set(number);
            }
        }
        return found;
    }

    synchronized Map<String, List<TranslationModel.PartTranslation>> compoundParts() {
        if (compoundParts == null) {
            compoundParts = partsIn(IntStream.range(0, examples.size()));
        }
        return compoundParts;
    }

    private Map<String, List<TranslationModel.PartTranslation>> partsIn(IntStream numbers) {
        Map<String, List<TranslationModel.PartTranslation>> found = new HashMap<>();
        numbers.forEach(number -> {
            Example example = examples.get(number);
            for (int i = 0; i < example.source.length; i++) {
                if (example.source[i].morph().mode() == MorphFeatures.Mode.NOUN && example.isLinked(i)) {
                    addParts(new TranslationModel.WordOccurrence(examples, number, i), found);
                }
            }
        });
        return found;
    }

    /**
     * Pairs a compound's parts with its target words. Polish puts the head first, and the other parts after it in
     * reverse order.
     */
    private void addParts(
            TranslationModel.WordOccurrence compound, Map<String, List<TranslationModel.PartTranslation>> found) {
        Example example = compound.example();
        int word = compound.position();
        List<String> parts = source.parts(example.source[word].key());
        if (parts.size() < 2) {
            return;
        }
        List<Word> words = new ArrayList<>(example.links.stream()
                .filter(link -> link.source() == word)
                .map(link -> example.target[link.target()])
                .filter(each -> each.carriesMeaning() && each.digits.isEmpty())
                .toList());
        words.stream()
                .filter(Word::isNoun)
                .findFirst()
                .ifPresent(head -> Collections.rotate(words.subList(0, words.indexOf(head) + 1), 1));
        for (int i = 0; i < words.size() && (words.size() == parts.size() || i == 0); i++) {
            found.computeIfAbsent(parts.get(parts.size() - 1 - i), part -> new ArrayList<>())
                    .add(new TranslationModel.PartTranslation(
                            words.get(i), compound, example.weight * (words.size() == parts.size() ? 1 : 0.3f)));
        }
    }
}
