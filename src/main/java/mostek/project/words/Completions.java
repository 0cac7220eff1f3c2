package mostek.project.words;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.TextQuery;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.project.learning.Learning;
import mostek.support.Derived;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/** Completes the word that a person is typing, from the target language's dictionaries. Threads may share it. */
public final class Completions {
    private static final int MOST = 6;
    private static final int FEWEST_LETTERS = 2;

    private final Learning learning;

    /** The target words of the bilingual dictionaries, by their spelling without accents. They count as the common words. */
    private final Supplier<NavigableMap<String, Set<String>>> usual;

    public Completions(Learning learning) {
        this.learning = learning;
        usual = new Derived<>(learning::dictionary, () -> {
            NavigableMap<String, Set<String>> words = new TreeMap<>();
            learning.dictionary()
                    .entries(any -> true)
                    .forEach(entry -> Stream.of(entry.target().get(0), entry.partner())
                            .forEach(word -> words.computeIfAbsent(TextQuery.fold(word), unseen -> new TreeSet<>())
                                    .add(word)));
            return words;
        });
    }

    /**
     * Completes the last word of the typed text: first with words that the project has, then with common ones, then with
     * any.
     */
    public List<String> of(String typed, String sourceTag) {
        String front = typed.substring(0, typed.lastIndexOf(' ') + 1);
        String begun = typed.substring(front.length());
        if (begun.length() < FEWEST_LETTERS) {
            return List.of();
        }
        TranslationModel model = learning.translators().full().setup().model();
        Synthesis synthesis = model.synthesis();
        String folded = TextQuery.fold(begun);
        String tag = Headwords.isNounTag(sourceTag) ? "NOUN" : sourceTag;
        Stream<String> listed = usual.get().subMap(folded, folded + Character.MAX_VALUE).values().stream()
                .flatMap(Set::stream)
                .map(word -> synthesis.listed(word, tag))
                .sorted(Comparator.comparing(
                                (Word word) -> front.isEmpty() && !word.tag().equals(tag))
                        .thenComparing(word -> model.languageModel().occurrences(List.of(word)) == 0)
                        .thenComparingInt(word -> word.form.length()))
                .map(word -> word.form);
        return Stream.concat(listed, synthesis.lemmasStartingWith(begun, MOST).stream())
                .distinct()
                .filter(word -> !word.equals(begun))
                .limit(MOST)
                .map(word -> front + word)
                .toList();
    }
}
