package mostek.language.polish;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mostek.corpus.Sentence;
import mostek.language.morphology.Lexicon;
import mostek.language.text.Capitals;

/** Derives classes of nouns from raw Polish text, to adapt the parser to a project. */
final class WordGroups {
    private static final int FEWEST = 2;
    private static final double SHARE_NAMED = 0.1;

    private WordGroups() {}

    /**
     * Returns {@link Lexicon} entries for the nouns that a name often follows, and for those that occur in unambiguous
     * forms.
     */
    static String of(List<Sentence> text, PolishMorphology morphology) {
        Map<String, Integer> seen = new TreeMap<>();
        Map<String, Integer> named = new TreeMap<>();
        Map<String, Integer> unmistaken = new TreeMap<>();
        Map<String, List<String>> known = new HashMap<>();
        for (Sentence sentence : text) {
            for (int i = 0; i < sentence.size(); i++) {
                String form = i == 0 ? Capitals.lowerFirst(sentence.form(0)) : sentence.form(i);
                List<String> lemmas = known.computeIfAbsent(form, morphology::nounsFor);
                int beforeName = i + 1 < sentence.size() && Capitals.startsUpper(sentence.form(i + 1)) ? 1 : 0;
                for (String lemma : lemmas) {
                    seen.merge(lemma, 1, Integer::sum);
                    named.merge(lemma, beforeName, Integer::sum);
                    unmistaken.merge(lemma, lemmas.size() == 1 ? 1 : 0, Integer::sum);
                }
            }
        }
        named.entrySet().removeIf(noun -> noun.getValue() < SHARE_NAMED * seen.getOrDefault(noun.getKey(), 0));
        return line("group named", named) + line("list common", unmistaken);
    }

    private static String line(String directive, Map<String, Integer> counts) {
        String words = counts.entrySet().stream()
                .filter(noun -> noun.getValue() >= FEWEST)
                .map(Map.Entry::getKey)
                .collect(joining(" "));
        return words.isEmpty() ? "" : directive + ": " + words + "\n";
    }
}
