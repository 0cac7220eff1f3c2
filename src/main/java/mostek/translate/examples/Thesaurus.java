package mostek.translate.examples;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mostek.corpus.SynonymGroup;
import mostek.formats.TokenizedText;

/** Synonyms and broader terms of the source language. It is immutable. */
public final class Thesaurus {
    public static final Thesaurus EMPTY = new Thesaurus(List.of());
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<String, List<String>> broader = new HashMap<>();

    public Thesaurus(List<SynonymGroup> entries) {
        for (int number = 0; number < entries.size(); number++) {
            SynonymGroup entry = entries.get(number);
            String id = "=" + number;
            for (String expression : entry.expressions()) {
                String key = keyOf(TokenizedText.split(expression).stream());
                if (entry.expressions().size() > 1) {
                    groups.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(id);
                }
                entry.broader()
                        .ifPresent(term -> broader.computeIfAbsent(key, unseen -> new ArrayList<>(1))
                                .add(keyOf(TokenizedText.split(term).stream())));
            }
        }
    }

    /** The key of an expression. Its words are sorted, as they may stand in any order in a sentence. */
    static String keyOf(Stream<String> words) {
        return words.map(word -> word.toLowerCase(Locale.ROOT)).sorted().collect(joining(" "));
    }

    /** The ids of the synonym groups that contain the expression, which the paper calls SYNIDs. */
    List<String> groupsOf(String key) {
        return groups.getOrDefault(key, List.of());
    }

    List<String> broaderThan(String key) {
        return broader.getOrDefault(key, List.of());
    }

    /** The similarity of two words, from 0 to 1. Two words under one broader term are somewhat alike. */
    public double similarity(String one, String other) {
        if (one.equals(other)) {
            return 1;
        }
        if (!Collections.disjoint(groupsOf(one), groupsOf(other))) {
            return SynGraph.SYNONYM;
        }
        return broaderThan(one).contains(other)
                        || broaderThan(other).contains(one)
                        || !Collections.disjoint(broaderThan(one), broaderThan(other))
                ? SynGraph.BROADER
                : 0;
    }
}
