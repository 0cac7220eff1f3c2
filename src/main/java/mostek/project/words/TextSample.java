package mostek.project.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.drafts.SourceDocument;
import mostek.translate.doubt.WordUse;
import mostek.translate.model.Headwords;
import mostek.translate.model.LinkedTranslations;

/**
 * The sentences that are translated to learn what becomes of a text's words.
 *
 * @param sentences the sentences, the most important first; one that the text repeats is repeated
 * @param counts how often the text has each word; empty if the sentences are the whole text
 * @param isCut whether the sentences with the rarest words were left out
 */
public record TextSample(List<String> sentences, Map<String, Integer> counts, boolean isCut) {
    /** A word that is this common may have several senses, and is looked at in more than one sentence. */
    private static final int COMMON = 10;

    private static final int SAMPLES_OF_COMMON_WORD = 3;

    /** Sentences near this length are preferred. A shorter one is mostly a title, which shows little of a word's use. */
    private static final int USUAL_LENGTH = 7;

    /** Takes all the sentences of a text. */
    public static TextSample of(List<String> sentences) {
        return new TextSample(sentences, Map.of(), false);
    }

    /** All rows that the file has no translation for. */
    public static TextSample of(SourceDocument document) {
        return of(document.linesToTranslate());
    }

    /**
     * Samples a project's pairs, since translating all would take too long. Each word gets one short sentence or a few, the
     * commonest words first.
     */
    public static TextSample of(Project project) {
        Map<String, List<Sentence>> byWord = new TreeMap<>();
        project.pairs().stream()
                .filter(pair -> !pair.isBad())
                .map(pair -> pair.pair().source())
                .sorted(Comparator.comparingInt(sentence -> Math.abs(sentence.size() - USUAL_LENGTH)))
                .forEach(sentence -> wordsOf(sentence)
                        .forEach(word -> byWord.computeIfAbsent(word, unseen -> new ArrayList<>(2))
                                .add(sentence)));
        Map<String, Integer> counts = new HashMap<>();
        byWord.forEach((word, own) -> counts.put(word, own.size()));
        Map<String, Integer> seen = new HashMap<>();
        Set<String> chosen = new LinkedHashSet<>();
        List<Map.Entry<String, List<Sentence>>> words = new ArrayList<>(byWord.entrySet());
        words.sort(Comparator.comparingInt(word -> -word.getValue().size()));
        for (Map.Entry<String, List<Sentence>> word : words) {
            int wanted = word.getValue().size() >= COMMON ? SAMPLES_OF_COMMON_WORD : 1;
            for (Sentence sentence : word.getValue()) {
                if (seen.getOrDefault(word.getKey(), 0) < wanted && chosen.add(sentence.text())) {
                    wordsOf(sentence).forEach(own -> seen.merge(own, 1, Integer::sum));
                }
            }
        }
        return new TextSample(List.copyOf(chosen), counts, false);
    }

    /**
     * The content words of a sentence, from its stored parse, since clause analysis would take seconds. A separated prefix
     * is joined to its verb.
     */
    private static List<String> wordsOf(Sentence sentence) {
        String[] prefixes = new String[sentence.size()];
        Arrays.fill(prefixes, "");
        for (int at = 0; at < sentence.dependencies().size(); at++) {
            Dependency arc = sentence.dependencies().get(at);
            if (arc.relation().equals("compound:prt") && arc.head() >= 0) {
                prefixes[arc.head()] = sentence.tokens().get(at).key();
            }
        }
        List<String> words = new ArrayList<>();
        for (int at = 0; at < prefixes.length; at++) {
            Token token = sentence.tokens().get(at);
            String lemma = token.key().startsWith(prefixes[at]) ? token.key() : prefixes[at] + token.key();
            if (Headwords.isContentTag(token.tag())) {
                words.add(keyOf(lemma, Headwords.isNounTag(token.tag())));
            }
        }
        return words;
    }

    /** Capitalises nouns, so that the noun "Drucken" and the verb "drucken" are counted apart. */
    private static String keyOf(String lemma, boolean noun) {
        return noun ? Capitals.upperFirst(lemma) : lemma;
    }

    /** Whether the sentences are sampled from the project's pairs. They then stand for new sentences like them. */
    boolean isOfPairs() {
        return !counts.isEmpty();
    }

    /** How often the whole text has the word of these uses. For pairs, the model's count of the same reading is preferred. */
    int countOf(List<WordUse> uses) {
        Set<LinkedTranslations> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        uses.forEach(use -> distinct.add(use.linked()));
        int linked = isOfPairs()
                ? distinct.stream().mapToInt(LinkedTranslations::occurrences).sum()
                : 0;
        String word = uses.get(0).word();
        return Math.max(
                uses.size(),
                linked > 0
                        ? linked
                        : counts.getOrDefault(keyOf(word.toLowerCase(Locale.ROOT), Capitals.startsUpper(word)), 0));
    }

    /** Keeps the first {@code count} sentences, which in a sample of pairs have the commonest words. */
    public TextSample atMost(int count) {
        return sentences.size() <= count
                ? this
                : new TextSample(List.copyOf(sentences.subList(0, count)), counts, true);
    }
}
